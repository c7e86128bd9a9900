Option Explicit
Option Private Module

' The places in a reply of Python's desk.
Private Const RcxlState = 0, RcxlMessage = 1, RcxlFile = 2, RcxlOpens = 3
Private RcxlRunning As Boolean
Private RcxlPollIsDue As Boolean
' The address of the cell that is being explained.
Private RcxlWatched As String
Private RcxlLastAnswer As String

' Python gets a copy of the workbook as it is now, so unsaved changes count and the file is not touched.
Public Sub RcxlOnWorkbook(ByVal buttonName As String)
    Dim book As Object, reply As Variant
    On Error GoTo failed
    RcxlNeedWorkbook
    Set book = Application.ActiveWorkbook
    RcxlNeedPython
    reply = RcxlDesk(Array("prepare", buttonName, book.Name))
    If reply(RcxlState) = "save" Then
        Application.Calculate ' in manual mode, the results of formulas may be those of other values
        book.SaveCopyAs reply(RcxlFile)
        reply = RcxlDesk(Array("run", buttonName, book.Path, Application.DefaultFilePath))
    ElseIf MsgBox(reply(RcxlMessage), vbQuestion + vbYesNo + vbDefaultButton2, "rcxl") = vbYes Then
        reply = RcxlDesk(Array("stop", buttonName))
    End If
    RcxlFollow
    Exit Sub
failed:
    MsgBox Err.Description, vbCritical, "rcxl"
End Sub

Public Sub RcxlOnCell(ByVal buttonName As String)
    Dim chosen As Object, block As Object, reply As Variant, down As Long, across As Long
    On Error GoTo failed
    RcxlNeedPython
    RcxlNeedWorkbook
    If TypeName(Application.ActiveSheet) <> "Worksheet" Then Err.Raise 1000, "rcxl", "Select a cell first."
    Set chosen = Application.ActiveCell
    Application.Calculate
    Set block = RcxlBlock(chosen)
    down = -1
    If block.CountLarge > 1 Then down = chosen.Row - block.Row
    across = chosen.Column - block.Column
    If Not chosen.HasArray Then Set block = block.Cells(1, 1)
    reply = RcxlDesk(Array("watch"))
    RcxlWatched = block.Cells(1, 1).Address(External:=True)
    block.Calculate
    RcxlWatched = ""
    reply = RcxlDesk(Array("explain", buttonName, chosen.Worksheet.Name & "!" & chosen.Address(False, False), _
        block.Cells(1, 1).Formula, chosen.Text, down, across))
    RcxlFollow
    Exit Sub
failed:
    RcxlWatched = ""
    MsgBox Err.Description, vbExclamation, "rcxl"
End Sub

Public Sub RcxlOnChoice(ByVal buttonName As String, ByVal choice As String, ByVal question As String, ByVal usual As String)
    Dim answer As String, reply As Variant
    On Error GoTo failed
    RcxlNeedPython
    If RcxlLastAnswer <> "" Then usual = RcxlLastAnswer
    answer = Trim(InputBox(question, "rcxl", usual))
    If answer = "" Then Exit Sub
    RcxlLastAnswer = answer
    reply = RcxlDesk(Array("choose", buttonName, choice, answer))
    RcxlFollow
    Exit Sub
failed:
    MsgBox Err.Description, vbCritical, "rcxl"
End Sub

' Every call passes here. Python is told of those that the watched cell makes.
Public Sub RcxlNote(ByVal functionName As String, ByVal sent As Variant)
    Dim noted() As Variant, place As Long, answer As Variant
    If RcxlWatched = "" Then Exit Sub
    If TypeName(Application.Caller) <> "Range" Then Exit Sub
    If Application.Caller.Cells(1, 1).Address(External:=True) <> RcxlWatched Then Exit Sub
    ReDim noted(0 To UBound(sent) + 1)
    noted(0) = functionName
    For place = 0 To UBound(sent)
        noted(place + 1) = sent(place)
    Next place
    answer = RcxlAsk("note", noted)
End Sub

' Excel calls this when it is idle, so a run never holds it.
Public Sub RcxlPoll()
    RcxlPollIsDue = False
    RcxlFollow
End Sub

' Shows each run that has ended, and comes back in a second if another has not.
Private Sub RcxlFollow()
    Dim reply As Variant
    On Error GoTo failed
    Do
        reply = RcxlReply(Array("poll", RcxlRunning))
        RcxlRunning = reply(RcxlState) = "running"
        If RcxlRunning Then Exit Do
        Application.StatusBar = False
        If reply(RcxlState) = "idle" Then Exit Sub
        RcxlShow reply
    Loop
    Application.StatusBar = reply(RcxlMessage)
    If Not RcxlPollIsDue Then Application.OnTime Now + TimeSerial(0, 0, 1), "'" & ThisWorkbook.Name & "'!RcxlPoll"
    RcxlPollIsDue = True
    Exit Sub
failed:
    RcxlRunning = False
    MsgBox Err.Description, vbCritical, "rcxl"
    Application.StatusBar = False
End Sub

Private Sub RcxlShow(ByVal reply As Variant)
    Dim said As String, icon As Long, trouble As String
    said = reply(RcxlMessage)
    icon = vbInformation
    If reply(RcxlState) = "warning" Then icon = vbExclamation
    If reply(RcxlState) = "failed" Then icon = vbCritical
    If reply(RcxlFile) <> "" Then trouble = RcxlOpen(reply(RcxlFile), reply(RcxlOpens))
    If trouble <> "" Then
        said = "Excel could not open the result: " & trouble & vbLf & vbLf & said
        icon = vbExclamation
    End If
    If said <> "" Then MsgBox said, icon, "rcxl"
End Sub

' Gives Excel's reason if it cannot.
Private Function RcxlOpen(ByVal fileName As String, ByVal how As String) As String
    On Error GoTo failed
    If how = "untitled" Then
        Application.Workbooks.Add fileName
    ElseIf how = "elsewhere" Then
        ThisWorkbook.FollowHyperlink fileName
    Else
        Application.Workbooks.Open fileName
    End If
    Exit Function
failed:
    RcxlOpen = Err.Description
End Function

' The cells that the chosen cell's formula fills. An Excel that cannot spill has no HasSpill.
Private Function RcxlBlock(ByVal chosen As Object) As Object
    Set RcxlBlock = chosen
    On Error GoTo done
    If chosen.HasArray Then
        Set RcxlBlock = chosen.CurrentArray
    ElseIf chosen.HasSpill Then
        Set RcxlBlock = chosen.SpillParent.SpillingToRange
    End If
done:
End Function

Private Sub RcxlNeedWorkbook()
    If Application.ActiveWorkbook Is Nothing Then
        Err.Raise 1000, "rcxl", "Open a workbook first. If it is in Protected View, press Enable Editing."
    End If
End Sub

Private Sub RcxlNeedPython()
    Dim reason As String
    reason = RcxlReconnect()
    If reason <> "" Then Err.Raise 1000, "rcxl", reason
End Sub

' As RcxlReply, but a refusal is raised.
Private Function RcxlDesk(ByVal request As Variant) As Variant
    Dim reply As Variant
    reply = RcxlReply(request)
    If reply(RcxlState) = "failed" Then Err.Raise 1000, "rcxl", reply(RcxlMessage)
    RcxlDesk = reply
End Function

Private Function RcxlReply(ByVal request As Variant) As Variant
    Dim reply As Variant
    reply = RcxlAsk("desk", request)
    If Not IsArray(reply) Then
        Err.Raise 1000, "rcxl", "rcxl's Python did not answer. Run `rcxl addin status` in a terminal." _
            & vbLf & vbLf & RcxlLastLine(RcxlFault)
    End If
    RcxlReply = reply
End Function
