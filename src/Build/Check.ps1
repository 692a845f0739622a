# The Lint and Test tasks. Each Test- function returns whether all was well.

$Results = Join-Path $Artifacts test-results
$TestAssemblies = 'OrderFilters.Engine.Tests', 'OrderFilters.Formats.Tests' | ForEach-Object { Join-Path $Artifacts bin $_ release "$_.dll" }

function Invoke-Xunit {
    Invoke-DotNet test @TestAssemblies --nologo --logger trx --results-directory $Results
}

function Invoke-ModuleTests {
    Publish-Binaries -Precompiled (Build-NativeCode)
    Invoke-Pwsh -File (Join-Path $Root tests Pester Run.ps1) -CountsPath (Join-Path $Results pester.json)
}

function Test-Source {
    (Invoke-Steps @{ Build = 'Build-Project', $Solution; Lint = 'Assert-Layout' }) -eq 0
}

function Test-Everything {
    Clear-Folder $Results
    $failures = Invoke-Steps @{ Build = 'Build-Project', $Solution }
    if (-not $failures) {
        $failures = Invoke-Steps @{ Lint = 'Assert-Layout'; xunit = 'Invoke-Xunit'; Pester = 'Invoke-ModuleTests' }
    }

    Complete-Tests $Results $failures
}
