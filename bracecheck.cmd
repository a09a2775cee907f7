@echo off
rem Runs Bracecheck. In a clone it builds the program first, if target\bracecheck.jar is missing.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

set "MAJOR=0"
set "VERSION="
for /f "tokens=3" %%v in ('call "%JAVA%" -version 2^>^&1 ^| findstr /c:" version "') do set "VERSION=%%~v"
if defined VERSION for /f "delims=.-+" %%m in ("%VERSION%") do set "MAJOR=%%m"
if %MAJOR% LSS 17 (
  echo Bracecheck needs Java 17 or later. Install it, or point JAVA_HOME at it. 1>&2
  exit /b 2
)

set "JAR=%~dp0bracecheck.jar"
if exist "%~dp0pom.xml" set "JAR=%~dp0target\bracecheck.jar"
if not exist "%JAR%" call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true --file "%~dp0pom.xml" package 1>&2
if not exist "%JAR%" (
  echo The build failed. To build Bracecheck from its source, install Maven. 1>&2
  exit /b 2
)

rem A short run ends before the optimising compiler could pay for itself.
set "FLAGS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
if "%~1"=="audit" set "FLAGS=-XX:+UseParallelGC -XX:FreqInlineSize=100 -XX:InlineSmallCode=600 -XX:MaxInlineLevel=6"
if "%~1"=="serve" set "FLAGS=-XX:+UseParallelGC"
"%JAVA%" %FLAGS% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
