@echo off
rem Runs i750. JAVA_HOME chooses the Java, and I750_JAVA_OPTS adds JVM options.
setlocal DisableDelayedExpansion
call :find_root
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"

set "version="
set "arch="
for /f "tokens=1,3" %%a in ('call "%java%" -XshowSettings:properties -version 2^>^&1') do (
    if "%%a"=="java.specification.version" set "version=%%b"
    if "%%a"=="os.arch" set "arch=%%b"
)
if not defined version goto no_java
for /f "delims=." %%v in ("%version%") do set "major=%%v"
if %major% LSS 17 goto old_java

set "options=-XX:-UseFPUForSpilling --enable-native-access=ALL-UNNAMED"
for %%c in (asm fmt link new timing --help --version) do if "%~1"=="%%c" set "options=-XX:TieredStopAtLevel=1"
if "%~1"=="ide" call :add_javafx
if "%~1"=="play" call :add_javafx

"%java%" -XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -Xlog:disable %options% "-Di750.root=%root%" %I750_JAVA_OPTS% -cp "%root%\lib\*" i750.cli.Main %*
exit /b %ERRORLEVEL%

:no_java
>&2 echo i750: error: cannot find Java; install Java 17 or later, or set JAVA_HOME
exit /b 2

:old_java
>&2 echo i750: error: this is Java %version%; install Java 17 or later, or set JAVA_HOME
exit /b 2

rem Outside a subroutine, a script that was named in quotes and found on the PATH is told the wrong folder.
:find_root
for %%d in ("%~dp0..") do set "root=%%~fd"
rem The backslash that ends a drive's root would escape the quote after it on Java's command line.
if "%root:~-1%"=="\" set "root=%root%."
exit /b

:add_javafx
if not "%arch%"=="amd64" exit /b
set "javafx="
for %%j in ("%root%\lib\javafx\*-win.jar") do (
    set "jar=%%~fj"
    call :add_jar
)
if not defined javafx exit /b
set options=%options% --module-path "%javafx:~1%" --add-modules ALL-MODULE-PATH --enable-native-access=javafx.graphics --sun-misc-unsafe-memory-access=allow
exit /b

:add_jar
set "javafx=%javafx%;%jar%"
exit /b
