@echo off
rem Runs Candlebench from this checkout, and builds it first if the source has changed.
setlocal
set "ROOT=%~dp0"
set "TARGET=%ROOT%app\target\quick"
set "JDK="
set VERSION=0

if defined CANDLEBENCH_JAVA_HOME (
  call :consider "%CANDLEBENCH_JAVA_HOME%"
  goto found
)
if defined JAVA_HOME call :consider "%JAVA_HOME%"
for /f "delims=" %%J in ('where javac 2^>nul') do call :consider "%%~dpJ.."
for /d %%J in ("%ProgramFiles%\Java\*" "%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Microsoft\jdk*" "%ProgramFiles%\Zulu\*" "%ProgramFiles%\Amazon Corretto\*" "%USERPROFILE%\.jdks\*") do call :consider "%%~J"
:found
if %VERSION% lss 17 (
  echo candlebench: no JDK 17 or newer was found; install one, or name its folder in CANDLEBENCH_JAVA_HOME. 1>&2
  exit /b 1
)

set "CLASSES=%TARGET%\classes-%VERSION%.jsa"
set "CLASS_PATH=%TARGET%\candlebench.jar;%TARGET%\lib\*"

if not exist "%TARGET%\launcher-stamp" goto build
if not exist "%TARGET%\candlebench.jar" goto build
rem PowerShell would read any input that is piped to the app.
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:ROOT; $built = (Get-Item app\target\quick\launcher-stamp).LastWriteTimeUtc; $all = @(Get-Item pom.xml, *\pom.xml, sample-data\*.csv) + @(Get-Item *\src\main | Get-ChildItem -Recurse); exit @($all | Where-Object LastWriteTimeUtc -gt $built).Count" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
  echo candlebench: Maven is needed to build the app, and 'mvn' is not on the path; install Maven 3.8 or newer. 1>&2
  exit /b 1
)
echo candlebench: building; the first time takes a minute or two... 1>&2
if exist "%TARGET%\lib" rmdir /s /q "%TARGET%\lib"
if exist "%TARGET%\launcher-stamp" del "%TARGET%\launcher-stamp"
if exist "%TARGET%\classes-*.jsa" del "%TARGET%\classes-*.jsa"
set "JAVA_HOME=%JDK%"
call mvn -B -q -f "%ROOT%pom.xml" -Dquick -Dmaven.test.skip package 1>&2 <nul
if errorlevel 1 (
  echo candlebench: the build failed; Maven's output is above. 1>&2
  exit /b 1
)
rem Class data sharing shortens every later start. The app runs without it, so a failure here is passed over.
"%JDK%\bin\java" "@%ROOT%installer\java-options" "-XX:ArchiveClassesAtExit=%CLASSES%" -cp "%CLASS_PATH%" org.candlebench.app.Rehearsal "%TARGET%\rehearsal" <nul >"%TARGET%\launcher-build.log" 2>&1
if exist "%TARGET%\rehearsal" rmdir /s /q "%TARGET%\rehearsal"
type nul >"%TARGET%\launcher-stamp"

:run
set "SHARING=-Xshare:auto"
if exist "%CLASSES%" set "SHARING=-XX:SharedArchiveFile=%CLASSES%"
"%JDK%\bin\java" "@%ROOT%installer\java-options" "%SHARING%" -cp "%CLASS_PATH%" org.candlebench.app.Main %*
exit /b %errorlevel%

:consider
if not exist "%~1\bin\javac.exe" exit /b
if not exist "%~1\release" exit /b
set FOUND=0
for /f "usebackq tokens=1,2 delims==" %%A in ("%~1\release") do if "%%A"=="JAVA_VERSION" set "FOUND=%%~B"
for /f "delims=.-+" %%V in ("%FOUND%") do set "FOUND=%%V"
if %FOUND% gtr %VERSION% (
  set "VERSION=%FOUND%"
  set "JDK=%~1"
)
exit /b
