# Packages and installs a built module.

$Version = (Import-PowerShellDataFile -LiteralPath (Join-Path $Root OrderFilters.psd1)).ModuleVersion

# Makes a folder hold the whole module. Precompiled code loads on one platform only, so a portable copy has none.
function Copy-Module([string] $Folder, [switch] $Portable) {
    $files = @{ 'ThirdPartyNotices.txt' = Get-Item -LiteralPath (Join-Path $Root src Build ThirdPartyNotices.txt) }
    $parts = $Portable ? 'OrderFilters.psd1', 'en-US' : 'OrderFilters.psd1', 'en-US', 'bin'
    foreach ($part in $parts | ForEach-Object { Get-Item -LiteralPath (Join-Path $Root $_) }) {
        foreach ($file in $part.PSIsContainer ? $part.GetFiles('*', 'AllDirectories') : $part) {
            $files[[IO.Path]::GetRelativePath($Root, $file.FullName)] = $file
        }
    }

    if ($Portable) {
        (Get-Binaries).GetEnumerator() | ForEach-Object { $files[(Join-Path bin $_.Key)] = $_.Value }
    }

    # PowerShell ignores a folder beside the versions that is not named as one.
    $null = Update-Folder $Folder $files -Aside "$Folder-replaced"
}

function New-Package([string] $Folder = (Join-Path $Artifacts package)) {
    $module = Join-Path $Folder OrderFilters
    Copy-Module $module -Portable
    $package = Join-Path $Folder "OrderFilters.$Version.nupkg"
    [IO.File]::Delete($package)
    Compress-PSResource -Path $module -DestinationPath $Folder
    Remove-Item -LiteralPath $module -Recurse
    (Get-Item -LiteralPath $package).FullName
}

function Install-ForCurrentUser {
    $modules = $IsWindows ?
        (Join-Path ([Environment]::GetFolderPath('MyDocuments')) PowerShell Modules) :
        [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
    $target = Join-Path $modules OrderFilters $Version
    Copy-Module $target
    $target
}
