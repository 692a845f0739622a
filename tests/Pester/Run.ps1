<#
.SYNOPSIS
Runs the Pester tests against the built module.

.EXAMPLE
pwsh tests/Pester/Run.ps1 Invoke-MinFilter Export*
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    # The test files to run, without .Tests.ps1. Wildcards are allowed.
    [Parameter(ValueFromRemainingArguments)]
    [string[]] $Name = '*',

    # A file for the numbers of passed and failed tests.
    [string] $CountsPath,

    # A copy of the module to test, in place of the one in the checkout.
    [string] $ModuleFolder,

    # Pester's manifest, for where there is no SDK to download it.
    [string] $PesterManifest
)

$ErrorActionPreference = 'Stop'
. (Join-Path $PSScriptRoot .. .. src Build Tools.ps1)
Import-Module ($PesterManifest ? $PesterManifest : (Get-PesterManifest))
$env:ORDERFILTERS_UNDER_TEST = $ModuleFolder ? [IO.Path]::GetFullPath($ModuleFolder) : $null

# The tests see errors as a user's session does.
$ErrorActionPreference = 'Continue'
$ProgressPreference = 'SilentlyContinue'
$configuration = New-PesterConfiguration
$configuration.Run.Path = @($Name | ForEach-Object { Get-ChildItem -LiteralPath $PSScriptRoot -Filter "$_.Tests.ps1" } | ForEach-Object FullName)
$configuration.Run.PassThru = $true
$result = Invoke-Pester -Configuration $configuration
$result.Skipped | ForEach-Object { Write-Host "Skipped: $($_.ExpandedPath) $($_.ErrorRecord)" }

$failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
if ($CountsPath) {
    [IO.File]::WriteAllText($CountsPath, (@{ Passed = $result.PassedCount; Failed = $failed } | ConvertTo-Json -Compress))
}

exit ($failed -eq 0 -and $result.PassedCount -gt 0 ? 0 : 1)
