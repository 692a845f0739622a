BeforeDiscovery {
    . $PSScriptRoot/Support/Setup.ps1
    $cmdlets = (Get-Module OrderFilters).ExportedCmdlets.Keys | ForEach-Object { @{ Name = $_; Help = Get-Help $_ -Full } }
    $examples = foreach ($cmdlet in $cmdlets) {
        $cmdlet.Help.examples.example | ForEach-Object { @{ Name = $cmdlet.Name; Title = $_.title; Code = $_.code } }
    }
}

BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
}

Describe 'Help' {
    It 'describes <Name> and each of its parameters' -ForEach $cmdlets {
        $Help.description.Text | Should -Not -BeNullOrEmpty
        (Get-Command $Name).OutputType | Should -Not -BeNullOrEmpty
        $described = $Help.parameters.parameter.Where({ $_.description.Text }).name
        $described | Sort-Object | Should -Be ((Get-Command $Name).Parameters.Keys | Where-Object { $_ -notin [Management.Automation.Cmdlet]::CommonParameters -and $_ -ne 'Unnamed' } | Sort-Object)
    }

    It 'has a working example: <Name> <Title>' -ForEach $examples {
        $Code | Should -Match $Name
        Invoke-Example $Code | Should -BeNullOrEmpty
    }
}
