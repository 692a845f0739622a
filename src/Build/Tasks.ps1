# Loads all parts of the build.

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
foreach ($part in 'Tools', 'Folders', 'Compile', 'Distribute', 'Steps', 'Lint', 'Check', 'Debian', 'Emulators', 'Emulated', 'Fuzz') {
    . (Join-Path $PSScriptRoot "$part.ps1")
}
