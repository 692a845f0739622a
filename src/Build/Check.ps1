# The Lint and Test tasks. Each Test- function returns whether all was well.

$Results = Join-Path $Artifacts test-results
$TestAssemblies = Get-ChildItem -LiteralPath (Join-Path $Root tests) -Directory -Filter *.Tests -Name | ForEach-Object { Join-Path $Artifacts bin $_ release "$_.dll" }

function Invoke-Xunit {
    Invoke-DotNet test @TestAssemblies --nologo --logger trx --results-directory $Results
}

function Invoke-ModuleTests {
    Publish-Binaries -Precompiled (Build-NativeCode)
    Invoke-Pwsh -File (Join-Path $Root tests Pester Run.ps1) -CountsPath (Join-Path $Results pester.json)
}

function Test-Source {
    (Use-Environment $ShortLived { Invoke-Steps @{ Build = 'Build-Project', $Solution; Lint = 'Assert-Layout' } }) -eq 0
}

function Test-Everything {
    Clear-Folder $Results
    $failures = Invoke-Steps @{ Build = 'Build-Project', $Solution }
    if (-not $failures) {
        $failures = Use-Environment $ShortLived { Invoke-Steps @{ Lint = 'Assert-Layout'; xunit = 'Invoke-Xunit'; Pester = 'Invoke-ModuleTests' } }
    }

    Complete-Tests $Results $failures
}
