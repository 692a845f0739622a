BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    $surface = & $PSScriptRoot/Support/Get-Surface.ps1
    $errorIds = $surface -match '^error ' -replace '^error '
}

Describe 'The public surface' {
    It 'is the one on record' {
        Compare-Object (Get-Content -LiteralPath $PSScriptRoot/Surface.txt) $surface -CaseSensitive | ForEach-Object { "$($_.SideIndicator) $($_.InputObject)" } |
            Should -BeNullOrEmpty -Because 'only additions may be recorded, as Support/Get-Surface.ps1 says'
    }

    # In ShortForms.txt, Ra|dius says that a script may have written -Ra, -Rad and so on.
    It 'keeps the short forms of parameters that scripts may have used' {
        $broken = foreach ($line in Get-Content -LiteralPath $PSScriptRoot/ShortForms.txt) {
            $name, $forms = -split $line
            $command = Get-Command $name
            foreach ($form in $forms) {
                $parameter = $form.Replace('|', '')
                foreach ($length in $form.IndexOf('|')..$parameter.Length) {
                    $short = $parameter.Substring(0, $length)
                    $resolved = try { $command.ResolveParameter($short).Name } catch { $null }
                    if ($resolved -ne $parameter) { "$name -$short ($parameter)" }
                }
            }
        }

        $broken -join ', ' | Should -BeNullOrEmpty -Because 'an alias keeps a form that a new parameter makes ambiguous'
    }

    It 'exports every cmdlet, under the version of the assemblies' {
        $module = Get-Module OrderFilters
        $assembly = [OrderFilters.Commands.StoredFormConverter].Assembly
        $module.ExportedCmdlets.Count | Should -Be $assembly.ExportedTypes.Where({ $_.IsSealed -and $_.IsSubclassOf([Management.Automation.Cmdlet]) }).Count
        "$($module.Version)" | Should -Be $assembly.GetName().Version.ToString(3)
    }

    It 'has an error id for each refusal of a file' {
        $null = Import-FilterImage (Get-Reference grey.png)
        $formats = [Runtime.Loader.AssemblyLoadContext]::All.Assemblies.Where({ $_.GetName().Name -eq 'OrderFilters.Formats' })[0]
        [Enum]::GetNames($formats.GetType('OrderFilters.Formats.Common.Basics.ImageFileError', $true)) | Should -BeIn $errorIds
    }

    It 'has just the error ids that the docs list' {
        (Get-Content -LiteralPath (Join-Path $Root docs errors.md)) -match '^\| `[A-Z]\w+` \|' -replace '^\| `(\w+)`.*', '$1' | Sort-Object | Should -Be $errorIds
    }

    It 'has every cmdlet in the about topic' {
        $topic = Get-Content -LiteralPath (Join-Path $Root en-US about_OrderFilters.help.txt) -Raw
        (Get-Module OrderFilters).ExportedCmdlets.Keys.Where({ -not $topic.Contains($_) }) | Should -BeNullOrEmpty
    }
}
