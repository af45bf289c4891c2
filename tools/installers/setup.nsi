; The per-user installer. windows.py defines TREE, OUTPUT, VERSION, SUMMARY and KIBIBYTES.
; The user's data is in $LOCALAPPDATA\sigview, which nothing here touches.

Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\sigview"
!define SHORTCUT "$SMPROGRAMS\sigview.lnk"

Name "sigview"
OutFile "${OUTPUT}"
BrandingText "sigview ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\sigview"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" "InstallLocation"

!define MUI_ICON "${TREE}/sigview.ico"
!define MUI_UNICON "${TREE}/sigview.ico"
!define MUI_WELCOMEPAGE_TITLE "Install sigview ${VERSION}"
!define MUI_WELCOMEPAGE_TEXT "${SUMMARY}$\n$\nsigview is installed for you alone, and needs no \
    administrator. If you have an older copy, it is replaced, and your rulesets, settings and \
    study progress are kept.$\n$\nIt is a study aid with paraphrased rules. The railroad's own \
    book governs."
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_TITLE "sigview is installed"
!define MUI_FINISHPAGE_TEXT "You will find it in the Start menu. In a new terminal, it is the \
    command sigview."
!define MUI_FINISHPAGE_RUN "$INSTDIR\bin\sigview-window.exe"
!define MUI_FINISHPAGE_RUN_TEXT "Open sigview now"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "sigview will be removed. Your rulesets, settings and study \
    progress are kept."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; A running program's file cannot be opened for writing. Half of an old copy must not be left.
!macro WaitUntilClosed PROGRAM
    ${DoWhile} ${FileExists} "$INSTDIR\python\${PROGRAM}"
        ClearErrors
        FileOpen $0 "$INSTDIR\python\${PROGRAM}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION \
            "sigview is open. Close it, then choose Retry." /SD IDCANCEL IDRETRY`
            Abort "sigview is open, so nothing was changed."
        ${EndIf}
    ${Loop}
!macroend

!macro WaitForSigview
    !insertmacro WaitUntilClosed pythonw.exe
    !insertmacro WaitUntilClosed python.exe
!macroend

!macro RemoveFolders
    RMDir /r "$INSTDIR\bin"
    RMDir /r "$INSTDIR\packages"
    RMDir /r "$INSTDIR\python"
!macroend

!macro EditPath ACTION
    nsExec::ExecToLog '"$INSTDIR\python\python.exe" -m user_path ${ACTION} "$INSTDIR\bin"'
    Pop $0
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

Function .onInit
    ${IfNot} ${RunningX64}
    ${OrIfNot} ${AtLeastWin10}
        MessageBox MB_ICONSTOP "sigview needs 64-bit Windows 10 or newer." /SD IDOK
        Abort
    ${EndIf}
FunctionEnd

Section
    ; /D= can name any folder, and uninstalling would delete another program's bin or python.
    ${IfNot} ${FileExists} "$INSTDIR\sigview.ico"
        ${If} ${FileExists} "$INSTDIR\bin"
        ${OrIf} ${FileExists} "$INSTDIR\packages"
        ${OrIf} ${FileExists} "$INSTDIR\python"
            Abort "$INSTDIR holds another program, so nothing was changed."
        ${EndIf}
    ${EndIf}
    !insertmacro WaitForSigview
    ; An older copy's modules and rulesets would otherwise stay among the new ones.
    !insertmacro RemoveFolders
    SetOutPath "$INSTDIR"
    File "${TREE}/sigview.ico"
    File /r /x sigview.ico "${TREE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    DetailPrint "Preparing a quick first start"
    nsExec::Exec '"$INSTDIR\python\python.exe" -m compileall -q "$INSTDIR\packages"'
    Pop $0
    !insertmacro EditPath add
    ${If} $0 != 0
        MessageBox MB_ICONEXCLAMATION "The sigview command could not be added to your PATH. \
            It is in $INSTDIR\bin." /SD IDOK
    ${EndIf}

    ; The shortcut starts Python itself, so that the taskbar ties the window to the shortcut.
    ; It starts in Documents, where file choosers then open.
    SetOutPath "$DOCUMENTS"
    CreateShortcut "${SHORTCUT}" "$INSTDIR\python\pythonw.exe" \
        '"$INSTDIR\bin\sigview-window.exe"' "$INSTDIR\sigview.ico" 0 SW_SHOWNORMAL "" "${SUMMARY}"

    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "sigview"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "$INSTDIR\sigview.ico"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "EstimatedSize" ${KIBIBYTES}
SectionEnd

Section Uninstall
    ; An uninstaller that was copied elsewhere takes that place for the program's folder.
    ${IfNot} ${FileExists} "$INSTDIR\sigview.ico"
        Abort "sigview is not installed in $INSTDIR."
    ${EndIf}
    !insertmacro WaitForSigview
    !insertmacro EditPath remove
    !insertmacro RemoveFolders
    Delete "${SHORTCUT}"
    Delete "$INSTDIR\Licences.txt"
    Delete "$INSTDIR\sigview.ico"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
