@echo off
rem Runs Chainwise from any directory, and builds the jar first if it is missing. After an update, run "mvn package".
setlocal
set "JAR=%~dp0target\chainwise.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%JAR%" goto run

echo chainwise: building the jar; the first build takes a minute or two. 1>&2
call mvn -B -q -f "%~dp0pom.xml" "-Dmaven.test.skip=true" clean package 1>&2
if not exist "%JAR%" (
  echo chainwise: the build failed. It needs a JDK 17 or later and Maven 3.8 or later. 1>&2
  exit /b 3
)

:run
rem Chainwise writes UTF-8, so the console takes that code page for the run.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" -XX:+UseSerialGC %CHAINWISE_OPTS% -jar "%JAR%" %*
set "RESULT=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul <nul
exit /b %RESULT%
