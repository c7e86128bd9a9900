Option Explicit
Option Private Module

Private Const RcxlMostCells = 1000000

' Gives #VALUE! for bad input, and #N/A if Python does not answer.
Public Function RcxlCall(ByVal functionName As String, ByVal given As Variant) As Variant
    Dim sent() As Variant, place As Long, tallest As Long
    On Error GoTo refused
    ReDim sent(0 To UBound(given))
    tallest = 1
    For place = 0 To UBound(given)
        If IsObject(given(place)) Then tallest = RcxlHeight(given(place), tallest)
    Next place
    For place = 0 To UBound(given)
        If IsObject(given(place)) Then
            sent(place) = RcxlValues(given(place), tallest)
        ElseIf Not IsMissing(given(place)) Then
            sent(place) = given(place)
        End If
    Next place
    RcxlNote functionName, sent
    RcxlCall = RcxlWithErrors(RcxlAsk(functionName, sent))
    Exit Function
refused:
    RcxlCall = CVErr(xlErrValue)
End Function

Private Function RcxlOpenEnded(ByVal reference As Object) As Boolean
    RcxlOpenEnded = reference.Row + reference.Rows.Count > reference.Worksheet.Rows.Count
End Function

' The rows of a whole column down to its last entry, or atLeast. End(xlUp) would miss filtered rows.
Private Function RcxlHeight(ByVal reference As Object, ByVal atLeast As Long) As Long
    Dim used As Object, block As Variant, lastRow As Long, down As Long, across As Long
    RcxlHeight = atLeast
    If Not RcxlOpenEnded(reference) Then Exit Function
    Set used = reference.Worksheet.UsedRange
    lastRow = used.Row + used.Rows.Count - reference.Row
    If lastRow <= atLeast Then Exit Function
    block = RcxlValues(reference, lastRow)
    For down = lastRow To atLeast + 1 Step -1
        For across = 1 To UBound(block, 2)
            If Not IsEmpty(block(down, across)) Then
                RcxlHeight = down
                Exit Function
            End If
        Next across
    Next down
End Function

Private Function RcxlValues(ByVal reference As Object, ByVal tallest As Long) As Variant
    If reference.Areas.Count > 1 Then Err.Raise 5
    If RcxlOpenEnded(reference) Then Set reference = reference.Resize(tallest)
    If reference.CountLarge > RcxlMostCells Then Err.Raise 5
    RcxlValues = reference.Value2
End Function

Private Function RcxlWithErrors(ByVal answer As Variant) As Variant
    Dim down As Long, across As Long
    If Not IsArray(answer) Then
        answer = RcxlCell(answer)
    ElseIf RcxlIsTable(answer) Then
        For down = LBound(answer, 1) To UBound(answer, 1)
            For across = LBound(answer, 2) To UBound(answer, 2)
                answer(down, across) = RcxlCell(answer(down, across))
            Next across
        Next down
    Else
        For across = LBound(answer) To UBound(answer)
            answer(across) = RcxlCell(answer(across))
        Next across
    End If
    RcxlWithErrors = answer
End Function

Private Function RcxlIsTable(ByVal answer As Variant) As Boolean
    On Error Resume Next
    RcxlIsTable = UBound(answer, 2) >= 0
End Function

Private Function RcxlCell(ByVal entry As Variant) As Variant
    RcxlCell = entry
    If VarType(entry) = vbString Then
        If entry = "#VALUE!" Then RcxlCell = CVErr(xlErrValue)
    End If
End Function
