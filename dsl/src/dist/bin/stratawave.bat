@echo off
rem Starts stratawave from the jars in ..\lib. STRATAWAVE_OPTS adds Java options.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "CLASSES=%~dp0..\lib\*"
set SPARK=

rem An argument may hold a script. Without its own quotes, it is safe within ours.
:next
set WORD=.%1
set "WORD=%WORD:"=%"
shift /1
if "%WORD%"=="." goto run
if not "%WORD:~1,7%"=="--spark" goto next
if not defined STRATAWAVE_SPARK_JARS set "STRATAWAVE_SPARK_JARS=%SPARK_HOME%\jars"
set "CLASSES=%STRATAWAVE_SPARK_JARS%\*;%CLASSES%;%~dp0..\*"
set SPARK="@%~dp0spark-options"

:run
"%JAVA%" "@%~dp0java-options" %SPARK% "-XX:CompileCommandFile=%~dp0compiler-commands" %STRATAWAVE_OPTS% ^
  -cp "%CLASSES%" org.stratawave.script.internal.cli.Main %*
exit /b %ERRORLEVEL%
