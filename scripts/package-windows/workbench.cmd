@echo off
rem Opens the job or folder that is dropped on this file. No path stands in brackets or after "call",
rem where the characters ) ^ and %% in a folder's name would be read as commands.
rem Explorer quotes a path only if it has a space, and cmd cuts any other at an ampersand. So the path is
rem taken from the whole command line, and "exit" then keeps cmd from running the rest of it as a command.
setlocal EnableDelayedExpansion
set LINE=-!cmdcmdline!
setlocal DisableDelayedExpansion
set "LINE=%LINE:"=%"
set "DROPPED=%LINE:*workbench.cmd =%"
set LEAVE=exit /b
title stripmap
if not exist "%~dp0app\node.exe" goto zipped
if "%~1"=="" goto first
if "%DROPPED%"=="%~1" goto typed
if not exist "%DROPPED%" goto typed
set LEAVE=exit
"%~dp0app\node.exe" "%~dp0app\dist\bin\stripmap.js" edit "%DROPPED%"
goto ended
:typed
"%~dp0app\node.exe" "%~dp0app\dist\bin\stripmap.js" edit %*
goto ended
:first
"%~dp0app\node.exe" "%~dp0app\dist\bin\stripmap.js" edit "%USERPROFILE%\stripmap-jobs\my-survey"
:ended
if not errorlevel 1 %LEAVE% 0
rem The window stays until the message has been read.
pause
%LEAVE% 2
:zipped
rem The zip holds this file in GBK, the code page in which Chinese Windows starts reading it.
echo Extract the whole zip first: right-click it, and choose Extract All.
chcp 936 >nul
echo 请先解压：右键单击压缩包，选择“全部解压缩”，再到解压出的文件夹中运行 workbench.cmd
pause
exit /b 2
