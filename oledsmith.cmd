@echo off
rem Runs Oledsmith from a checkout, building it first if the jar is missing or older than its sources.
setlocal
set "OLEDSMITH_ROOT=%~dp0"
set "APP=%~dp0target\app"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo error: Java was not found. Install a JDK 17 or later, or set JAVA_HOME. 1>&2
    exit /b 1
)

if not exist "%APP%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:OLEDSMITH_ROOT; $built = (Get-Item target\app\built).LastWriteTime; exit [int][bool](@(Get-Item pom.xml) + @(Get-ChildItem -Recurse src\main, fonts, templates) | Where-Object LastWriteTime -gt $built)"
if not errorlevel 1 goto run

:build
echo Building Oledsmith; the first time also downloads its libraries. 1>&2
if exist "%APP%" rmdir /s /q "%APP%"
pushd "%OLEDSMITH_ROOT%"
call mvnw.cmd --batch-mode --quiet -Dlauncher package 1>&2
set "RESULT=%ERRORLEVEL%"
popd
if not "%RESULT%"=="0" (
    echo error: the build failed. It needs a JDK 17 or later and, the first time, a network. 1>&2
    exit /b 1
)
type nul >"%APP%\built"

:run
"%JAVA%" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -cp "%APP%\oledsmith.jar" dev.oledsmith.cli.Main %*
exit /b %ERRORLEVEL%
