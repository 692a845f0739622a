# What the compiler does not check. It runs the analyzers and the code style rules itself, with warnings as errors.

function Get-SourceFiles([string[]] $Extension) {
    @(Get-ChildItem -LiteralPath $Root -File) + @(Get-ChildItem -LiteralPath (Join-Path $Root src), (Join-Path $Root tests) -File -Recurse) |
        Where-Object Extension -In $Extension
}

function Find-ScriptFaults {
    foreach ($script in Get-SourceFiles .ps1, .psm1, .psd1) {
        $errors = $null
        $null = [Management.Automation.Language.Parser]::ParseFile($script.FullName, [ref] $null, [ref] $errors)
        $errors | ForEach-Object { "$($script.FullName):$($_.Extent.StartLineNumber): $($_.Message)" }
        Select-String -LiteralPath $script.FullName -Pattern '\s$|^\s*\t' | ForEach-Object { "$($_.Path):$($_.LineNumber): Stray white space." }
    }
}

# dotnet format can check this too, but only after it has compiled everything a second time.
function Find-UnsortedUsings {
    foreach ($file in Get-SourceFiles .cs) {
        $previous = ''
        foreach ($using in [regex]::Matches([IO.File]::ReadAllText($file.FullName), '(?m)^using (?<static>static )?(?<name>[\w.]+)(?<alias> =)?[^;]*;')) {
            $name = $using.Groups['name'].Value
            $kind = $using.Groups['alias'].Success ? 3 : $using.Groups['static'].Success ? 2 : 1
            $key = "$kind$($name -cmatch '^System\b' ? 0 : 1)$name"
            if ([string]::Compare($previous, $key, [StringComparison]::OrdinalIgnoreCase) -gt 0) {
                "$($file.FullName): 'using $name' is out of order. System comes first, and then the alphabet."
            }

            $previous = $key
        }
    }
}

function Assert-Layout {
    $faults = @(Find-ScriptFaults) + @(Find-UnsortedUsings)
    $faults

    # By folder, which needs no compilation and takes in the projects outside the solution.
    Invoke-DotNet format whitespace $Root --folder --verify-no-changes --exclude artifacts
    if ($faults) {
        throw "The sources have $($faults.Count) fault(s)."
    }
}
