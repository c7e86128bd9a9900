Option Explicit
Option Private Module

Private RcxlTries As Long
Private RcxlDescribing As Boolean

' Gives the function wizard its help. Excel refuses while no workbook is showing, as at its start,
' so each activation of a workbook tries again, a few times.
Public Sub RcxlDescribe()
    Dim showing As Object, refused As Long
    If RcxlDescribing Or RcxlTries >= 3 Then Exit Sub
    On Error Resume Next
    Set showing = Application.ActiveWorkbook
    If showing Is Nothing Then Exit Sub
    RcxlDescribing = True
    refused = RcxlDescribeEach()
    If refused > 0 Then
        ' Excel may also refuse to edit the macros of a hidden workbook, which an add-in is.
        ThisWorkbook.IsAddin = False
        refused = RcxlDescribeEach()
        ThisWorkbook.IsAddin = True
        showing.Activate
    End If
    RcxlTries = RcxlTries + 1
    If refused = 0 Then RcxlTries = 3
    ThisWorkbook.Saved = True
    RcxlDescribing = False
End Sub
