@echo off
rem Starts stratawave from the jars in ..\lib. STRATAWAVE_OPTS adds Java options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=80 -Xmn192m -XX:MaxTenuringThreshold=0 -Xss8m ^
  --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  "-XX:CompileCommandFile=%~dp0compiler-commands" %STRATAWAVE_OPTS% ^
  -cp "%~dp0..\lib\*" org.stratawave.script.internal.cli.Main %*
exit /b %ERRORLEVEL%
