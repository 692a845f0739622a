# The folders and programs that the build tasks and the tests share.

$Root = Split-Path (Split-Path $PSScriptRoot)
$Artifacts = Join-Path $Root artifacts

# As a .NET tool, PowerShell has no executable that is sure to suit this machine.
$Pwsh = [IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet' ?
    @([Environment]::ProcessPath, (Join-Path $PSHOME pwsh.dll), '-NoProfile', '-NonInteractive') :
    @((Join-Path $PSHOME ($IsWindows ? 'pwsh.exe' : 'pwsh')), '-NoProfile', '-NonInteractive')

function Invoke-Program([string[]] $CommandLine) {
    $arguments = @($CommandLine | Select-Object -Skip 1)
    & $CommandLine[0] @arguments
    if ($LASTEXITCODE) {
        throw "'$CommandLine' failed with exit code $LASTEXITCODE."
    }
}

function Invoke-DotNet {
    Invoke-Program (@('dotnet') + $args)
}

# A process can never unload the module, so whatever loads it runs in a new one.
function Invoke-Pwsh {
    Invoke-Program ($Pwsh + $args)
}

# Runs a script with some environment variables changed. A value of $null removes one.
function Use-Environment([hashtable] $Variables, [scriptblock] $Action) {
    $oldValues = @{}
    try {
        foreach ($variable in $Variables.Keys) {
            $oldValues[$variable] = [Environment]::GetEnvironmentVariable($variable)
            Set-Item -LiteralPath "Env:$variable" $Variables[$variable]
        }

        & $Action
    }
    finally {
        $oldValues.Keys | ForEach-Object { Set-Item -LiteralPath "Env:$_" $oldValues[$_] }
    }
}

# Downloads the packages of a project, and returns one of its properties.
function Get-RestoredProperty([string] $Project, [string] $Property) {
    Invoke-DotNet msbuild $Project -restore '-target:GetTargetFrameworks' "-getProperty:$Property" @args
}

function Get-PesterManifest {
    Get-RestoredProperty (Join-Path $Root tests Pester Pester.csproj) PesterManifest
}
