Option Explicit
Option Private Module

Private Const RcxlCure = "Run `rcxl addin status` in a terminal, and do as it says. Then press any button of the rcxl tab."
Private RcxlServer As Object
Private RcxlStarts As Long
' Why Python is not running. While this is set, no cell starts it again.
Private RcxlFailure As String
Private RcxlUntold As Boolean
' Why the last call that reached Python failed there.
Public RcxlFault As String

' Python's answer, or #N/A. A second attempt starts it again, in case it was closed.
Public Function RcxlAsk(ByVal functionName As String, ByVal sent As Variant) As Variant
    Dim attempt As Long, answer As Variant
    RcxlAsk = CVErr(xlErrNA)
    For attempt = 1 To 2
        If RcxlServer Is Nothing And RcxlFailure = "" Then RcxlStart
        If RcxlServer Is Nothing Then Exit Function
        If RcxlAnswers(functionName, sent, answer) Then
            RcxlAsk = answer
            Exit Function
        End If
        If RcxlIsAlive() Then Exit Function
        Set RcxlServer = Nothing
    Next attempt
    RcxlFail "Python stopped twice while it worked on " & functionName & "."
End Function

' For a button: tries again after a failure, and mends the cells. Gives the reason if Python is still not running.
Public Function RcxlReconnect() As String
    Dim hadFailed As Boolean, answer As Variant
    hadFailed = RcxlFailure <> ""
    RcxlFailure = ""
    answer = RcxlAsk("ping", Array(0))
    If hadFailed And RcxlFailure = "" Then Application.CalculateFull
    RcxlUntold = False
    RcxlReconnect = RcxlFailure
End Function

' Once, when the calculation is over. An Excel that a script drives unseen is not held up.
Public Sub RcxlTellFailure()
    If Not RcxlUntold Then Exit Sub
    RcxlUntold = False
    If Application.Visible Then MsgBox RcxlFailure, vbExclamation, "rcxl"
End Sub

' The last line of a traceback is its reason.
Public Function RcxlLastLine(ByVal report As String) As String
    Dim entry As Variant
    For Each entry In Split(Replace(report, vbCr, ""), vbLf)
        If Trim(entry) <> "" Then RcxlLastLine = Left(Trim(entry), 500)
    Next entry
End Function

Private Function RcxlAnswers(ByVal functionName As String, ByVal sent As Variant, ByRef answer As Variant) As Boolean
    On Error GoTo failed
    answer = RcxlServer.CallUDF("rcxl.hosts.excel.udfs", functionName, sent)
    RcxlAnswers = True
    Exit Function
failed:
    RcxlFault = Err.Description
End Function

Private Function RcxlIsAlive() As Boolean
    Dim answer As Variant
    RcxlIsAlive = RcxlAnswers("ping", Array(0), answer)
End Function

Private Sub RcxlFail(ByVal reason As String)
    Set RcxlServer = Nothing
    RcxlFailure = "The RC_ functions show #N/A, because rcxl's Python is not running." _
        & vbLf & vbLf & reason & vbLf & vbLf & RcxlCure
    RcxlUntold = True
End Sub

' Nothing here asks for the active workbook: on leaving Protected View there is none.
Private Sub RcxlStart()
    Dim result As Variant, before As String, started As Boolean
    On Error GoTo failed
    If InStr(1, Application.Path, "\WindowsApps\", vbTextCompare) > 0 Then Err.Raise 1000, "rcxl", RcxlStoreExcel()
    If RcxlIsMissing(RcxlPython()) Then Err.Raise 1000, "rcxl", RcxlPython() & " has moved or gone."
    RcxlLoadLibrary
    RcxlDeleteLog
    ' Python starts in its own folder, so it holds none of the user's, and the command may name it from there.
    before = RcxlEnter(RcxlFolder())
    If before = "" And Left(RcxlCommand(), 1) = "." Then Err.Raise 1000, "rcxl", RcxlFolder() & " cannot be opened."
    ' With its number, each start is new to the DLL, which would otherwise seek the Python that has gone.
    RcxlStarts = RcxlStarts + 1
    started = XLPyDLLActivateAuto(result, RcxlCommand() & " " & RcxlStarts, 1) = 0
    If Not started Then Err.Raise 1000, "rcxl", RcxlWhyNot(CStr(result))
    Set RcxlServer = result
    If Not RcxlIsAlive() Then Err.Raise 1000, "rcxl", "Python started, but does not answer: " & RcxlLastLine(RcxlFault)
    GoTo tidy
failed:
    RcxlFail Err.Description
tidy:
    If before <> "" Then before = RcxlEnter(before)
    RcxlDeleteLog
End Sub

' pip puts xlwings' DLL beside Python or, in a virtual environment, one folder up.
Private Sub RcxlLoadLibrary()
    Dim place As Variant, fileName As String
    For Each place In Array(RcxlFolder(), RcxlFolderAbove())
        fileName = place & "\" & RcxlLibrary
        If LoadLibraryW(StrPtr(fileName)) <> 0 Then Exit Sub
    Next place
    Err.Raise 1000, "rcxl", RcxlLibrary & " cannot be loaded from " & RcxlFolderAbove() _
        & " or " & RcxlFolder() & ". If xlwings was upgraded, close Excel and run `rcxl addin install`."
End Sub

Private Function RcxlWhyNot(ByVal fromLibrary As String) As String
    Dim logged As String
    logged = RcxlLastLine(RcxlReadLog())
    If logged <> "" Then
        RcxlWhyNot = RcxlPython() & " said: " & logged
    ElseIf RcxlIsMissing(RcxlBasePython()) Then
        RcxlWhyNot = RcxlBasePython() & ", from which rcxl's environment was made, has moved or gone."
    ElseIf InStr(fromLibrary, "exited") > 0 Then
        RcxlWhyNot = RcxlPython() & " ended at once, without saying why."
    Else
        RcxlWhyNot = RcxlPython() & " did not start: " & Left(Split(fromLibrary & " ", "Command:")(0), 300)
    End If
End Function

' The helpers below use Windows' scripting objects, since VBA's own Dir, ChDir and Open know only the
' machine's code page. Where those objects are forbidden, Python still starts.

' Changes the current folder, and gives the one before; or "" if it could not.
Private Function RcxlEnter(ByVal place As String) As String
    Dim windowsShell As Object, before As String
    On Error GoTo failed
    Set windowsShell = CreateObject("WScript.Shell")
    before = windowsShell.CurrentDirectory
    windowsShell.CurrentDirectory = place
    RcxlEnter = before
failed:
End Function

Private Function RcxlIsMissing(ByVal fileName As String) As Boolean
    On Error Resume Next
    RcxlIsMissing = Not RcxlFiles().FileExists(fileName)
End Function

Private Function RcxlReadLog() As String
    Dim reader As Object
    On Error GoTo failed
    Set reader = RcxlFiles().OpenTextFile(RcxlLogPath(), 1, False, -1)
    If Not reader.AtEndOfStream Then RcxlReadLog = reader.ReadAll
    reader.Close
failed:
End Function

Private Sub RcxlDeleteLog()
    On Error Resume Next
    RcxlFiles().DeleteFile RcxlLogPath()
End Sub

Private Function RcxlLogPath() As String
    RcxlLogPath = CreateObject("WScript.Shell").ExpandEnvironmentStrings("%TEMP%") & "\" & RcxlLogName()
End Function

Private Function RcxlFiles() As Object
    Set RcxlFiles = CreateObject("Scripting.FileSystemObject")
End Function
