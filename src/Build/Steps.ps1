# Runs the steps of a check, and counts its tests.

# Runs named commands of the build side by side, shows each one's output when it ends, and returns how many failed.
function Invoke-Steps([Collections.IDictionary] $Steps, [int] $ThrottleLimit = $Steps.Count) {
    $tasks = Join-Path $Root src Build Tasks.ps1
    $outcomes = $Steps.GetEnumerator() | ForEach-Object -ThrottleLimit $ThrottleLimit -Parallel {
        $step = $_
        . $using:tasks
        $clock = [Diagnostics.Stopwatch]::StartNew()
        $lines = [Collections.Generic.List[string]]::new()
        try {
            $command, $arguments = $step.Value
            $arguments = @($arguments)
            & $command @arguments *>&1 | ForEach-Object { $lines.Add("$_") }
            $true
        }
        catch {
            $lines.Add("FAILED: $_")
            $false
        }

        $lines.Insert(0, ('== {0}, {1:N0} s' -f $step.Key, $clock.Elapsed.TotalSeconds))
        Write-Host ($lines -join [Environment]::NewLine)
    }

    @($outcomes | Where-Object { -not $_ }).Count
}

function Clear-Folder([string] $Folder) {
    Remove-Item -LiteralPath $Folder -Recurse -Force -ErrorAction Ignore
    $null = [IO.Directory]::CreateDirectory($Folder)
}

# Reads the reports of dotnet test, of xunit's own runner and of the Pester run.
function Get-TestCounts([string] $Folder) {
    foreach ($file in Get-ChildItem -LiteralPath $Folder -File) {
        $text = [IO.File]::ReadAllText($file.FullName)
        switch ($file.Extension) {
            .trx { ([xml] $text).TestRun.ResultSummary.Counters | ForEach-Object { @{ Passed = [int] $_.passed; Failed = [int] $_.executed - $_.passed } } }
            .xml { ([xml] $text).SelectNodes('//assembly[@total]') | ForEach-Object { @{ Passed = [int] $_.passed; Failed = [int] $_.failed } } }
            .json { $text | ConvertFrom-Json }
        }
    }
}

# Prints the closing line, and returns whether all was well.
function Complete-Tests([string] $Folder, [int] $FailedSteps) {
    $passed = $failed = 0
    Get-TestCounts $Folder | ForEach-Object { $passed += $_.Passed; $failed += $_.Failed }

    # A step can fail with no test to blame, and the count must never look clean then.
    $failed = [Math]::Max($failed, $FailedSteps)
    Write-Host "$passed passed, $failed failed"
    $failed -eq 0 -and $passed -gt 0
}
