BeforeDiscovery {
    . $PSScriptRoot/Support/Setup.ps1

    # Blocks that build, install or need other machines cannot run here.
    $notRunnable = 'build\.ps1|dotnet |git clone|-PSResource|New-PSSession'
    $blocks = foreach ($page in @(Get-ChildItem -LiteralPath $Root -Filter README.md) + @(Get-ChildItem -LiteralPath (Join-Path $Root docs) -Filter *.md)) {
        $text = [IO.File]::ReadAllText($page.FullName)
        foreach ($block in [regex]::Matches($text, '(?ms)^```powershell\r?\n(.*?)^```') | Where-Object Value -NotMatch $notRunnable) {
            @{ Page = $page.Name; Line = $text.Substring(0, $block.Index).Split("`n").Count; Code = $block.Groups[1].Value }
        }
    }

    $topic = [IO.File]::ReadAllText((Join-Path $Root en-US about_OrderFilters.help.txt))
    $blocks += [regex]::Matches(($topic -split '(?m)^EXAMPLES')[1], '(?m)(^ {8}.*\n)+') | ForEach-Object { @{ Page = 'about_OrderFilters'; Line = $_.Index; Code = $_.Value } }
}

BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
}

Describe 'Each example in the docs, run by itself among the files of New-ExampleFolder' {
    It 'works: <Page> at <Line>' -ForEach $blocks {
        $script = $Code -replace 'Import-Module \S*OrderFilters\S*', "Import-Module '$($Manifest -replace "'", "''")'"
        if ($script -notmatch '(?m)^Describe ') {
            Invoke-Example $script | Should -BeNullOrEmpty
            return
        }

        # A Pester example runs twice: to record its references, and to check against them.
        $file = Join-Path (New-ExampleFolder) Example.Tests.ps1
        Set-Content -LiteralPath $file $script
        $run = {
            Import-Module $args[0]
            Import-Module $args[1]
            '1', $null | ForEach-Object { $env:UPDATE_IMAGES = $_; (Invoke-Pester -Output None -PassThru).Result }
        }
        Invoke-Pwsh -WorkingDirectory (Split-Path $file) -CommandWithArgs "$run" (Get-Module Pester).Path $Manifest | Should -Be Passed, Passed
    }

    It 'works: the C# in architecture.md' {
        $code = [regex]::Match([IO.File]::ReadAllText((Join-Path $Root docs architecture.md)), '(?ms)^```csharp\r?\n(using OrderFilters;)(.*?)^```').Groups
        $body = $code[2].Value.Replace('System.Console.WriteLine', 'return ')
        $references = [OrderFilters.FilterImage].Assembly.Location, 'System.Runtime'
        $type = Add-Type "$($code[1]) public static class ArchitectureExample { public static int Run() { $body } }" -ReferencedAssemblies $references -PassThru
        $type.Where({ $_.IsPublic })[0]::Run() | Should -Be 10
    }

    It 'would be caught failing' {
        Invoke-Example 'Invoke-MinFilter missing.png' | Should -BeLike '*missing.png*'
    }
}
