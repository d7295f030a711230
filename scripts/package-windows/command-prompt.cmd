@echo off
rem Opens a prompt at which "stripmap" is a command, in the folder that is dropped on this file.
rem workbench.cmd says why the folder is also looked for in the whole command line.
set "PATH=%~dp0;%PATH%"
setlocal EnableDelayedExpansion
set LINE=-!cmdcmdline!
setlocal DisableDelayedExpansion
set "LINE=%LINE:"=%"
set "DROPPED=%LINE:*command-prompt.cmd =%"
cd /d "%USERPROFILE%"
if exist "%~1\" if not "%~1"=="" cd /d "%~1"
if not "%~1"=="" if exist "%DROPPED%\" cd /d "%DROPPED%"
cmd /k stripmap
if not "%~1"=="" if exist "%DROPPED%\" exit
