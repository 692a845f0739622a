BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
}

Describe 'With 512 MB allowed' {
    It 'reuses what nobody holds, and refuses what would pass the limit' {
        $script = {
            Import-Module $args[0]
            $image = New-FilterImage 10000 10000 -Fill 7
            1..3 | ForEach-Object { $image | Invoke-MinFilter -ErrorAction Stop | Invoke-MaxFilter -ErrorAction Stop | Out-Null }
            $kept = 1..4 | ForEach-Object { $image | Invoke-MinFilter -ErrorVariable +failures -ErrorAction SilentlyContinue }
            @($kept).Count
            $failures[0].FullyQualifiedErrorId
            [int] ((Get-Process -Id $PID).PeakWorkingSet64 / 1MB)
        }
        $env:DOTNET_GCHeapHardLimit = '0x20000000'
        try { $count, $id, $peak = Invoke-Pwsh -CommandWithArgs "$script" $Manifest } finally { $env:DOTNET_GCHeapHardLimit = $null }
        [int] $count | Should -BeIn 1, 2, 3
        $id | Should -BeLike 'NotEnoughMemory,*'
        [int] $peak | Should -BeLessThan 512
    }
}
