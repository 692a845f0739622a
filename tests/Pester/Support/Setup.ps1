# Every test file dot-sources this in BeforeAll.

. (Join-Path $PSScriptRoot .. .. .. src Build Tools.ps1)
$Manifest = Join-Path ($env:ORDERFILTERS_UNDER_TEST ?? $Root) OrderFilters.psd1
$Photos = Join-Path $Root tests Photos
$References = Join-Path $Root tests Pester Reference
if (-not (Get-Module OrderFilters)) {
    Import-Module $Manifest -Global -ErrorAction Stop
}

function Get-Reference([string] $Name) {
    Join-Path $References $Name
}

# An image one row high.
function New-Row([double[]] $Samples, [int] $Channels = 1, [string] $SampleType = 'Byte') {
    New-FilterImage -Width ($Samples.Count / $Channels) -Height 1 -Channels $Channels -SampleType $SampleType -Samples $Samples
}

# All samples of an image, separated by spaces.
filter Format-Samples {
    "$($_.ToArray())"
}

function New-TestFolder {
    [IO.Directory]::CreateDirectory((Join-Path $TestDrive ([IO.Path]::GetRandomFileName()))).FullName
}

# Runs a command that must fail with one error, and checks that error's id and message.
function Assert-Error([string] $Id, [string] $Message, [scriptblock] $Command, [switch] $Terminating) {
    $stopped = $false
    $errors = @(try { & $Command 2>&1 | Where-Object { $_ -is [Management.Automation.ErrorRecord] } } catch { $stopped = $true; $_ })
    "$($errors | ForEach-Object { $_.FullyQualifiedErrorId -replace ',.*' })" | Should -Be $Id -Because "of: $errors"
    $errors[0].Exception.Message | Should -BeLike $Message
    $stopped | Should -Be $Terminating.IsPresent -Because 'only bad parameters and failed assertions stop a command'
}

# A bad parameter stops the command with a message that starts with the parameter's name.
function Assert-BadParameter([string] $Message, [scriptblock] $Command) {
    Assert-Error InvalidParameter $Message $Command -Terminating
}

# Makes the files that the examples in the help and the docs name, and returns their folder.
function New-ExampleFolder {
    $folder = New-TestFolder
    $photo = Import-FilterImage -LiteralPath (Get-Reference rgb.png)
    $scan = Import-FilterImage -LiteralPath (Get-Reference grey.png)
    'photo.png', 'photo.jpg', 'photos/a.jpg', 'photos/b.png' | ForEach-Object { $photo | Export-FilterImage (Join-Path $folder $_) }
    'scan.tif', 'scans/a.tif', 'scans/b.tif', 'scans/2024/c.tif' | ForEach-Object { $scan | Export-FilterImage (Join-Path $folder $_) }
    Copy-Item -LiteralPath (Get-Reference stack.tif) -Destination $folder
    Copy-Item -LiteralPath $Photos -Destination (Join-Path $folder tests Photos) -Recurse
    $folder
}

# Runs an example among its files, and returns its errors and warnings.
function Invoke-Example([string] $Code) {
    Push-Location -LiteralPath (New-ExampleFolder)
    try {
        & ([scriptblock]::Create($Code)) *>&1 | Where-Object { $_ -is [Management.Automation.ErrorRecord] -or $_ -is [Management.Automation.WarningRecord] }
    }
    finally {
        Pop-Location
    }
}
