' With VBASupport a reference arrives as a range, so a blank, a 0 and an error cell stay distinct.
Option VBASupport 1
Option Explicit

Private RcxlScript As Variant
Global RcxlLastAnswer As String

Private Function RcxlCall(functionName As String, given As Variant) As Variant
    Dim answer As Variant, entries As Variant, down As Long, across As Long
    On Error GoTo failed
    If IsEmpty(RcxlScript) Then Set RcxlScript = RcxlPython("rcxl_bridge.py$call")
    answer = RcxlScript.invoke(Array(functionName, given), Array(), Array())
    If Not IsArray(answer) Then
        RcxlCall = answer
        Exit Function
    End If
    Dim table(UBound(answer), UBound(answer(0))) As Variant
    For down = 0 To UBound(answer)
        entries = answer(down)
        For across = 0 To UBound(entries)
            table(down, across) = entries(across)
        Next across
    Next down
    RcxlCall = table
    Exit Function
failed:
    RcxlCall = RcxlNotAvailable()
End Function

Private Function RcxlPython(place As String) As Variant
    Dim factory As Variant
    Set factory = CreateUnoService("com.sun.star.script.provider.MasterScriptProviderFactory")
    Set RcxlPython = factory.createScriptProvider("").getScript( _
        "vnd.sun.star.script:" & place & "?language=Python&location=user")
End Function

' The menu's script reaches the worker through the bridge that the cells use.
Private Sub RcxlMenu(action As String, given As Variant)
    Dim script As Variant
    On Error GoTo failed
    Set script = RcxlPython("rcxl_menu.py$press")
    script.invoke(Array(RcxlPython("rcxl_bridge.py$desk"), action, given), Array(), Array())
    Exit Sub
failed:
    MsgBox "LibreOffice cannot run rcxl's Python script. Run `rcxl addin status` in a terminal." _
        & Chr(10) & Chr(10) & Left(Error(), 300), 16, "rcxl"
End Sub

Private Sub RcxlOnChoice(buttonName As String, choice As String, question As String, ByVal usual As String)
    Dim answer As String
    If RcxlLastAnswer <> "" Then usual = RcxlLastAnswer
    answer = Trim(InputBox(question, "rcxl", usual))
    If answer = "" Then Exit Sub
    RcxlLastAnswer = answer
    RcxlMenu "Choice", Array(buttonName, choice, answer)
End Sub

' Calc keeps #N/A as a NaN that carries 32767. Basic can only make one by reading its bytes.
Private Function RcxlNotAvailable() As Variant
    Dim channel As Variant, reader As Variant
    Set channel = CreateUnoService("com.sun.star.io.Pipe")
    channel.writeBytes(Array(127, -8, 0, 0, 0, 0, 127, -1))
    Set reader = CreateUnoService("com.sun.star.io.DataInputStream")
    reader.setInputStream(channel)
    RcxlNotAvailable = reader.readDouble()
End Function
