# Feeds the parsers inputs that afl++ breeds for coverage. docs/platforms.md says what counts as a fault.

$Fuzzing = Join-Path $Artifacts fuzz

# Returns a copy of the fuzzing program that reports its branches and guards its memory, and makes the seeds.
function Build-Fuzzer {
    Build-Project (Join-Path $Root tests OrderFilters.Fuzz)
    $built = Join-Path $Artifacts bin OrderFilters.Fuzz release
    $plain = Join-Path $built OrderFilters.Fuzz.dll
    $folder = Join-Path $Fuzzing program
    $seeds = Join-Path $Fuzzing seeds
    Remove-Item -LiteralPath $folder, $seeds -Recurse -ErrorAction Ignore
    Copy-Item -LiteralPath $built -Destination $folder -Recurse
    Invoke-DotNet $plain instrument $folder | Write-Verbose
    $samples = 'OrderFilters.Formats.Tests', 'OrderFilters.Fuzz/Seeds', 'Pester/Reference' | ForEach-Object { Join-Path $Root tests $_ }
    Invoke-DotNet $plain seed $seeds @samples | Out-Host
    Join-Path $folder OrderFilters.Fuzz.dll
}

# Fuzzes one target, prints its figures, and throws if an input made it fail.
function Invoke-FuzzTarget([string] $Program, [string] $Target, [double] $Minutes) {
    $inputs = [IO.Directory]::CreateDirectory((Join-Path $Fuzzing seeds $Target)).FullName
    $run = Join-Path $Fuzzing runs $Target
    $finds = Join-Path $Fuzzing finds $Target

    # A run goes on from what the last one bred and found.
    $earlier = @((Join-Path $run default queue), $finds | Where-Object { Test-Path -LiteralPath $_ })
    $earlier | ForEach-Object { Copy-Inputs (Get-ChildItem -LiteralPath $_ -File) $inputs }
    $run, $finds, "$run-time" | ForEach-Object { Clear-Folder $_ }

    # afl-fuzz would drop a seed that fails, and never report it.
    Get-FailingInputs $Program $Target (Get-ChildItem -LiteralPath $inputs).FullName | ForEach-Object { Move-Item -LiteralPath $_ $finds }

    # The program has its own limit on processor time. This one is for a machine that is busy with other work.
    $options = '-i', $inputs, '-o', $run, '-V', [int] (60 * $Minutes), '-t', 180000, '-G', 65536
    $dictionary = Join-Path $Root tests OrderFilters.Fuzz Dictionaries "$Target.txt"
    $options += (Test-Path -LiteralPath $dictionary) ? '-x', $dictionary : @()
    Invoke-Program (@('afl-fuzz') + $options + @('--', 'dotnet', $Program, 'fuzz', $Target, "$run-time")) *> "$run.log"

    'crashes', 'hangs' | ForEach-Object { Copy-Inputs (Get-ChildItem -LiteralPath (Join-Path $run default $_) -Filter id*) $finds }
    $figures = (Get-Content -LiteralPath (Join-Path $run default fuzzer_stats)) -match '^(run_time|execs_done|edges_found) ' -join "`n" | ConvertFrom-StringData -Delimiter :
    $processor = Get-ChildItem -LiteralPath "$run-time" | ForEach-Object { [int] [IO.File]::ReadAllText($_.FullName) } | Measure-Object -Sum
    "$($figures.execs_done) executions in $($figures.run_time) s, with $($processor.Sum) s of processor time, took $($figures.edges_found) branches."
    if ($found = @(Get-ChildItem -LiteralPath $finds)) {
        throw "$($found.Count) input(s) fail. To see why: dotnet $Program replay $Target $finds/*"
    }
}

# Named by content, so that no input is kept twice.
function Copy-Inputs([IO.FileInfo[]] $Files, [string] $Folder) {
    foreach ($file in $Files) {
        $copy = Join-Path $Folder ([Convert]::ToHexString([Security.Cryptography.SHA256]::HashData([IO.File]::ReadAllBytes($file.FullName)), 0, 8))
        if (-not [IO.File]::Exists($copy)) {
            $null = $file.CopyTo($copy)
        }
    }
}

# An input can kill the program, which has then named it last, and the rest need another start.
function Get-FailingInputs([string] $Program, [string] $Target, [string[]] $Files) {
    while ($Files) {
        $lines = @(dotnet $Program replay $Target @Files 2>$null) -cmatch "^$([regex]::Escape((Split-Path $Files[0])))"
        for ($i = 0; $i -lt $lines.Count; $i++) {
            if ($lines[$i] -notmatch ': \w+$') {
                $Files[$i]
            }
        }

        if (-not $lines) {
            throw "The fuzzing program does not start. Try: dotnet $Program replay $Target $($Files[0])"
        }

        $Files = $Files | Select-Object -Skip $lines.Count
    }
}

# Returns whether nothing was found.
function Invoke-Fuzzing {
    [CmdletBinding(PositionalBinding = $false)]
    param([Parameter(ValueFromRemainingArguments)] [string[]] $Name = '*', [double] $Minutes = 10, [int] $ThrottleLimit = [Environment]::ProcessorCount)

    Install-SystemPackages @{ 'afl++' = '/usr/bin/afl-fuzz' }
    $program = Build-Fuzzer
    $known = Invoke-DotNet $program list
    $steps = [ordered] @{}
    foreach ($pattern in $Name) {
        if (-not ($known -like $pattern)) {
            throw "No target is named $pattern. There are: $known"
        }

        $known -like $pattern | ForEach-Object { $steps[$_] = 'Invoke-FuzzTarget', $program, $_, $Minutes }
    }

    $settings = @{
        AFL_SKIP_BIN_CHECK = 1; AFL_SKIP_CPUFREQ = 1; AFL_NO_AFFINITY = 1; AFL_NO_UI = 1; AFL_FAST_CAL = 1; AFL_DISABLE_TRIM = 1
        AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES = 1; DOTNET_PROCESSOR_COUNT = 1; DOTNET_GCHeapHardLimit = '0x40000000'; DOTNET_EnableDiagnostics = 0
    }
    (Use-Environment $settings { Invoke-Steps $steps -ThrottleLimit $ThrottleLimit }) -eq 0
}
