# Lays out .NET, PowerShell and xunit's runner for another platform. Each gets a shell script that starts it under that platform's emulator.

$EmulatedVersions = @{ Runtime = '10.0.12'; PowerShell = '7.6.10'; Xunit = '2.9.3' }

function Copy-Contents([string[]] $From, [string] $To) {
    $null = [IO.Directory]::CreateDirectory($To)
    Get-ChildItem -LiteralPath $From | Copy-Item -Destination $To -Recurse -Force
}

function Copy-Framework([string] $Packages, [string] $Name, [string] $Runtime, [string] $Folder) {
    $package = Join-Path $Packages "$Name.Runtime.$Runtime".ToLowerInvariant() $EmulatedVersions.Runtime runtimes $Runtime
    Copy-Contents (Join-Path $package native), (Join-Path $package lib net10.0) (Join-Path $Folder dotnet shared $Name $EmulatedVersions.Runtime)
}

# An apphost is a program that runs the assembly whose name is written over a known mark in it.
function New-AppHost([string] $Template, [string] $Assembly, [string] $Path) {
    $mark = [Convert]::ToHexStringLower([Security.Cryptography.SHA256]::HashData([Text.Encoding]::ASCII.GetBytes('foobar')))
    $text = [Text.Encoding]::Latin1.GetString([IO.File]::ReadAllBytes($Template)).Replace($mark, $Assembly.PadRight($mark.Length, [char] 0))
    [IO.File]::WriteAllBytes($Path, [Text.Encoding]::Latin1.GetBytes($text))
    [IO.File]::SetUnixFileMode($Path, 'UserRead, UserWrite, UserExecute')
}

function Join-ShellWords([string[]] $Words) {
    "$($Words | ForEach-Object { "'$($_ -replace "'", "'\''")'" })"
}

# Runs a program with a new terminal as its input: under Wine, PowerShell does nothing without one.
# Its output goes through a file, since Wine's server would hold a pipe open.
function Invoke-Logged([string] $Log, [string[]] $CommandLine) {
    sh -c "$(Join-ShellWords $CommandLine) <>/dev/ptmx >$(Join-ShellWords $Log) 2>&1"
    Get-Content -LiteralPath $Log | Where-Object { $_ -notlike 'wine: Read access denied for device*' }
    if ($LASTEXITCODE) {
        throw "'$CommandLine' failed with exit code $LASTEXITCODE."
    }
}

function New-Launcher([string] $Path, [hashtable] $Variables, [string[]] $CommandLine) {
    # Neither emulator copes with code that is mapped twice.
    $words = @('DOTNET_EnableWriteXorExecute=0', 'DOTNET_ROLL_FORWARD=Major') + @($Variables.Keys | ForEach-Object { "$_=$($Variables[$_])" }) + $CommandLine
    [IO.File]::WriteAllText($Path, "#!/bin/sh`nexec env $(Join-ShellWords $words) `"`$@`"`n")
    [IO.File]::SetUnixFileMode($Path, 'UserRead, UserWrite, UserExecute')
}

# Fills the folders dotnet, pwsh and xunit, and returns the folder of the downloaded packages.
function Copy-Programs([string] $Runtime, [string] $PowerShellKind, [string] $Extension, [string] $Folder) {
    $settings = @("-p:Emulated=$Runtime") + ($EmulatedVersions.Keys | ForEach-Object { "-p:Emulated$($_)Version=$($EmulatedVersions[$_])" })
    $packages = Get-RestoredProperty (Join-Path $Root src Build Emulators.csproj) NuGetPackageRoot @settings
    Copy-Framework $packages Microsoft.NETCore.App $Runtime $Folder
    $resolver = [IO.Directory]::CreateDirectory((Join-Path $Folder dotnet host fxr $EmulatedVersions.Runtime))
    Get-ChildItem -LiteralPath (Join-Path $Folder dotnet shared) -Recurse -Filter *hostfxr* | Copy-Item -Destination $resolver
    Copy-Contents (Join-Path $packages powershell $EmulatedVersions.PowerShell tools net10.0 any $PowerShellKind) (Join-Path $Folder pwsh)
    Copy-Contents (Join-Path $packages xunit.runner.console $EmulatedVersions.Xunit tools net6.0) (Join-Path $Folder xunit)

    $template = Join-Path $packages "microsoft.netcore.app.host.$Runtime" $EmulatedVersions.Runtime runtimes $Runtime native "apphost$($Extension -eq '.exe' ? '.exe' : '')"
    New-AppHost $template pwsh.dll (Join-Path $Folder pwsh "pwsh$Extension")
    New-AppHost $template xunit.console.dll (Join-Path $Folder xunit "xunit$Extension")
    $packages
}

function Install-WindowsEmulator([string] $Folder) {
    $packages = Copy-Programs win-x64 win .exe $Folder
    Copy-Framework $packages Microsoft.WindowsDesktop.App win-x64 $Folder

    # Outside the checkout, since its drives are links to the whole machine, which a search of the sources might follow.
    $prefix = Join-Path ([Environment]::GetFolderPath('LocalApplicationData', 'Create')) orderfilters-wine
    $variables = @{ WINEPREFIX = $prefix; WINEDEBUG = '-all'; DOTNET_ROOT = "Z:$Folder/dotnet"; LC_ALL = 'C.UTF-8' }

    # A program that crashes must end, and not wait in Wine's debugger.
    $variables.WINEDLLOVERRIDES = 'winedbg.exe=d'

    # With Wine's own .NET and browser switched off, it does not offer to download them.
    Use-Environment @{ WINEPREFIX = $prefix; WINEDLLOVERRIDES = 'mscoree,mshtml=' } { Invoke-Logged "$Folder/wine.log" wine, winecfg, -v, win10 | Write-Verbose }
    New-Launcher (Join-Path $Folder pwsh pwsh) $variables wine, (Join-Path $Folder pwsh pwsh.exe)
    New-Launcher (Join-Path $Folder xunit xunit) $variables wine, (Join-Path $Folder xunit xunit.exe)
}

function Install-ArmEmulator([string] $Folder) {
    $null = Copy-Programs linux-arm64 unix .arm64 $Folder
    $libraries = Join-Path $Folder libraries
    Expand-ForeignPackages arm64 '^libssl3[t64]*$', '^libicu[0-9]+$' $libraries

    # PowerShell starts $PSHOME/pwsh for a job, so child processes are emulated too.
    $variables = @{ DOTNET_ROOT = Join-Path $Folder dotnet }
    $qemu = 'qemu-aarch64', '-cpu', 'neoverse-n1', '-L', '/usr/aarch64-linux-gnu', '-E', "LD_LIBRARY_PATH=$libraries/usr/lib/aarch64-linux-gnu"
    New-Launcher (Join-Path $Folder pwsh pwsh) $variables ($qemu + (Join-Path $Folder pwsh pwsh.arm64))
    New-Launcher (Join-Path $Folder xunit xunit) $variables ($qemu + (Join-Path $Folder xunit xunit.arm64))
}

# Returns the platform's folder, which is laid out anew only when these instructions have changed.
function Install-Emulator([ValidateSet('Windows', 'Arm')] [string] $Platform) {
    if ($Platform -eq 'Windows') {
        Install-SystemPackages @{ wine = '/usr/bin/wine'; wine64 = '/usr/lib/wine/wine64' }
    }
    else {
        Install-SystemPackages @{
            'qemu-user'              = '/usr/bin/qemu-aarch64'
            'libc6-arm64-cross'      = '/usr/aarch64-linux-gnu/lib/libc.so.6'
            'libstdc++6-arm64-cross' = '/usr/aarch64-linux-gnu/lib/libstdc++.so.6'
            'libgcc-s1-arm64-cross'  = '/usr/aarch64-linux-gnu/lib/libgcc_s.so.1'
        }
    }

    $folder = Join-Path $Artifacts platforms $Platform
    $stamp = Join-Path $folder "ready-$((Get-FileHash -LiteralPath (Join-Path $Root src Build Emulators.ps1)).Hash)"
    if (-not (Test-Path -LiteralPath $stamp)) {
        Clear-Folder $folder
        & "Install-$($Platform)Emulator" $folder
        [IO.File]::WriteAllText($stamp, '')
    }

    $folder
}
