; For the installer: a double click on a grammar, a lesson or an answer file opens the window, with no console.

!macro Register ending title
    WriteRegStr SHCTX "Software\Classes\.${ending}" "" "ParseLens.${ending}"
    WriteRegStr SHCTX "Software\Classes\ParseLens.${ending}" "" "${title}"
    WriteRegStr SHCTX "Software\Classes\ParseLens.${ending}\DefaultIcon" "" "$INSTDIR\bin\parselens-gui.exe,0"
    WriteRegStr SHCTX "Software\Classes\ParseLens.${ending}\shell\open\command" "" '"$INSTDIR\bin\parselens-gui.exe" "%1"'
!macroend

; The ending's own key stays, since another program may have taken it over.
!macro Unregister ending title
    DeleteRegKey SHCTX "Software\Classes\ParseLens.${ending}"
!macroend

!macro ForEachFileType action
    !insertmacro ${action} grammar "ParseLens grammar"
    !insertmacro ${action} lesson "ParseLens lesson"
    !insertmacro ${action} answers "ParseLens answers"
    ; SHCNE_ASSOCCHANGED, so that Explorer notices at once.
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend
