; The installer for Windows. It writes only to the user's own folders and registry, so it needs no administrator.
; `package` defines VERSION, STAGE, ICON, KILOBYTES and OUTPUT.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
AllowSkipFiles off

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Cimbra"
!define TYPE "Software\Classes\Cimbra.Project"
!define ENDING "Software\Classes\.cimbra"

Name "Cimbra"
BrandingText "Cimbra ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Cimbra"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_LICENSEPAGE_BUTTON "$(^NextBtn)"
!define MUI_LICENSEPAGE_TEXT_BOTTOM "$(FreeSoftware)"
!define MUI_FINISHPAGE_RUN "$INSTDIR\cimbra.exe"
!insertmacro MUI_PAGE_LICENSE "${STAGE}/licences/Cimbra.txt"
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE RequireWritableFolder
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

; The system's language chooses between these.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Spanish
LangString FreeSoftware ${LANG_ENGLISH} "Cimbra is free software, with no warranty. \
  The licences of its libraries are installed in the folder “licences”."
LangString FreeSoftware ${LANG_SPANISH} "Cimbra es software libre, sin garantía. \
  Las licencias de sus bibliotecas se instalan en la carpeta «licences»."
LangString Project ${LANG_ENGLISH} "Cimbra project"
LangString Project ${LANG_SPANISH} "Proyecto de Cimbra"
LangString Running ${LANG_ENGLISH} "Cimbra is running. Save your work, close it, and try again."
LangString Running ${LANG_SPANISH} "Cimbra está abierto. Guarde su trabajo, ciérrelo y vuelva a intentarlo."
LangString TooOld ${LANG_ENGLISH} "Cimbra needs Windows 10, version 1903, or later."
LangString TooOld ${LANG_SPANISH} "Cimbra necesita Windows 10, versión 1903, o posterior."
LangString Unwritable ${LANG_ENGLISH} "You cannot write in $INSTDIR. Choose a folder of your own."
LangString Unwritable ${LANG_SPANISH} "No puede escribir en $INSTDIR. Elija una carpeta propia."

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Cimbra"
VIAddVersionKey /LANG=0 FileDescription "Cimbra's installer"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "GNU GPL, version 3 or later"

; Both programs load this library, and Windows lets nobody write to one that is loaded.
!macro WaitUntilClosed
  ${DoWhile} ${FileExists} "$INSTDIR\Qt6Core.dll"
    ClearErrors
    FileOpen $0 "$INSTDIR\Qt6Core.dll" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDCANCEL`
      SetErrorLevel 2
      Abort
    ${EndIf}
  ${Loop}
!macroend

!macro TellExplorer
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" ; SHCNE_ASSOCCHANGED
!macroend

!macro Refuse reason
  MessageBox MB_OK|MB_ICONSTOP "${reason}" /SD IDOK
  SetErrorLevel 2
  Abort
!macroend

Function .onInit
  ${IfNot} ${AtLeastBuild} 18362
    !insertmacro Refuse "$(TooOld)"
  ${EndIf}
FunctionEnd

Function RequireWritableFolder
  ClearErrors
  CreateDirectory $INSTDIR
  GetTempFileName $0 $INSTDIR
  ${If} ${Errors}
    !insertmacro Refuse "$(Unwritable)"
  ${EndIf}
  Delete $0
  SetErrorLevel -1 ; forgets a folder refused before
FunctionEnd

Section
  Call RequireWritableFolder
  !insertmacro WaitUntilClosed
  ; An earlier version in this folder knows best which files were its own.
  ReadRegStr $0 HKCU "${ENTRY}" InstallLocation
  ${If} $0 == $INSTDIR
    ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
  ${EndIf}

  SetOutPath $INSTDIR
  File /r "${STAGE}/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  SetOutPath $DOCUMENTS ; where the shortcut starts, and so the first file dialog
  CreateShortcut "$SMPROGRAMS\Cimbra.lnk" "$INSTDIR\cimbra.exe"

  WriteRegStr HKCU "${ENDING}" "" Cimbra.Project
  WriteRegStr HKCU "${TYPE}" "" "$(Project)"
  WriteRegStr HKCU "${TYPE}\DefaultIcon" "" "$INSTDIR\cimbra.exe,0"
  WriteRegStr HKCU "${TYPE}\shell\open\command" "" '"$INSTDIR\cimbra.exe" "%1"'
  !insertmacro TellExplorer

  WriteRegStr HKCU "${ENTRY}" DisplayName "Cimbra"
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\cimbra.exe,0"
  WriteRegStr HKCU "${ENTRY}" Publisher "The Cimbra maintainers"
  WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" EstimatedSize ${KILOBYTES}
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

; Projects, preferences and the copies for recovery stay.
Section Uninstall
  !insertmacro WaitUntilClosed
  !include "${STAGE}/../remove.nsh"
  Delete "$INSTDIR\uninstall.exe"
  RMDir $INSTDIR

  ; A later installation in another folder has taken these over.
  ReadRegStr $0 HKCU "${ENTRY}" InstallLocation
  ${If} $0 == $INSTDIR
    Delete "$SMPROGRAMS\Cimbra.lnk"
    DeleteRegKey HKCU "${ENDING}"
    DeleteRegKey HKCU "${TYPE}"
    DeleteRegKey HKCU "${ENTRY}"
    !insertmacro TellExplorer
  ${EndIf}
SectionEnd
