@echo off
rem Runs i750. JAVA_HOME chooses the Java, and I750_JAVA_OPTS adds JVM options.
setlocal DisableDelayedExpansion
for %%d in ("%~dp0..") do set "root=%%~fd"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"

set "version="
set "arch="
for /f "tokens=1,3" %%a in ('call "%java%" -XshowSettings:properties -version 2^>^&1') do (
    if "%%a"=="java.specification.version" set "version=%%b"
    if "%%a"=="os.arch" set "arch=%%b"
)
if not defined version (
    echo i750: error: cannot find Java; install Java 17 or later, or set JAVA_HOME 1>&2
    exit /b 2
)
for /f "delims=." %%v in ("%version%") do if %%v LSS 17 (
    echo i750: error: this is Java %version%; install Java 17 or later, or set JAVA_HOME 1>&2
    exit /b 2
)

set "options=-XX:-UseFPUForSpilling --enable-native-access=ALL-UNNAMED"
for %%c in (asm fmt link new timing --help --version) do if "%~1"=="%%c" set "options=-XX:TieredStopAtLevel=1"

set "javafx="
if "%arch%"=="amd64" for %%c in (ide play) do if "%~1"=="%%c" for %%j in ("%root%\lib\javafx\*-win.jar") do (
    set "jar=%%~fj"
    call :add_javafx
)
if defined javafx set options=%options% --module-path "%javafx:~1%" --add-modules ALL-MODULE-PATH --enable-native-access=javafx.graphics --sun-misc-unsafe-memory-access=allow

"%java%" -XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -Xlog:disable %options% "-Di750.root=%root%" %I750_JAVA_OPTS% -cp "%root%\lib\*" i750.cli.Main %*
exit /b %ERRORLEVEL%

:add_javafx
set "javafx=%javafx%;%jar%"
exit /b
