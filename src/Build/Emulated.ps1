# The TestWindows and TestArm tasks.

# Returns whether all was well. Names are those of xunit classes and Pester files without their ending "Tests", and may hold wildcards.
function Test-Emulated([string] $Platform) {
    $names = $args ? @($args) : @('*')
    $folder = Install-Emulator $Platform
    $drive = $Platform -eq 'Windows' ? 'Z:' : ''
    $reports = Join-Path $folder results
    Clear-Folder $reports
    Build-Project $Solution
    Publish-Binaries -Precompiled (Build-NativeCode)

    # What is precompiled for this machine would not load there.
    $module = Join-Path $folder module OrderFilters
    Copy-Module $module -Portable

    $steps = [ordered] @{}
    foreach ($assembly in $TestAssemblies -notlike '*Structure.Tests.dll') {
        $report = Join-Path $reports (Split-Path $assembly -LeafBase)
        $filters = $names | ForEach-Object { '-method', "*.$($_)Tests.*" }
        $steps[(Split-Path $report -Leaf)] = 'Invoke-Logged', "$report.log", (@("$folder/xunit/xunit", "$drive$assembly", '-nologo', '-nocolor', '-xml', "$drive$report.xml") + $filters)
    }

    $files = @($names | Where-Object { Get-ChildItem -LiteralPath (Join-Path $Root tests Pester) -Filter "$_.Tests.ps1" })
    if ($files) {
        $run = "$folder/pwsh/pwsh", '-NoProfile', '-NonInteractive', '-File', "$drive$Root/tests/Pester/Run.ps1",
            '-ModuleFolder', "$drive$module", '-PesterManifest', "$drive$(Get-PesterManifest)", '-CountsPath', "$drive$reports/pester.json"
        $steps.Pester = 'Invoke-Logged', "$reports/Pester.log", ($run + $files)
    }

    Write-Host "Running. The logs grow in $reports"
    Complete-Tests $reports (Use-Environment $ShortLived { Invoke-Steps $steps -ThrottleLimit ([Environment]::ProcessorCount) })
}
