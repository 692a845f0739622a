BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    $row = New-Row 9, 8, 7, 6, 5, 4
}

Describe '-Region' {
    It 'changes only its pixels, given as <Way>' -ForEach @(
        @{ Way = 'rectangles'; Region = { (1, 0, 1, 1), (3, 0, 2, 1) } }
        @{ Way = 'numbers'; Region = { 1, 0, 1, 1, 3, 0, 2, 1 } }
        @{ Way = 'text'; Region = { '(1,0,1,1),(3,0,2,1)' } }
        @{ Way = 'lines'; Region = { '1,0,1,1', '3 0 2 1' } }
        @{ Way = 'objects'; Region = { @{ x = 1; y = 0; w = 1; h = 1 }, [pscustomobject] @{ X = 3.5; Y = 0; Width = 1; Height = 1 } } }
        @{ Way = 'a mask'; Region = { New-Row 0, 1, 0, 200, 3, 0 } }
        @{ Way = 'a path'; Region = { (New-Row 0, 1, 0, 200, 3, 0 | Export-FilterImage (Join-Path (New-TestFolder) mask.png) -PassThru).FullName } }
    ) {
        $row | Invoke-MinFilter -Size 3, 1 -Region (& $Region) | Format-Samples | Should -Be '9 7 7 5 4 4'
    }

    It 'must fit the image' {
        Assert-Error RegionOutsideImage '*(4,0,3,1)*6 x 1*' { $row | Invoke-MinFilter -Region 4, 0, 3, 1 }
        Assert-Error ImagesDiffer '*2 x 1*6 x 1*' { $row | Invoke-MinFilter -Region (New-Row 1, 1) }
    }

    It 'must be a region' {
        Assert-BadParameter 'Region*3 number*' { $row | Invoke-MinFilter -Region 1, 2, 3 }
        Assert-BadParameter 'Region*at least 1*' { $row | Invoke-MinFilter -Region 0, 0, 0, 1 }
        Assert-Error FileNotFound '*none.png*' { $row | Invoke-MinFilter -Region none.png } -Terminating
    }
}

Describe '-Bayer' {
    It 'mends a hot pixel from its own colour' {
        $samples = foreach ($y in 0..5) { foreach ($x in 0..5) { 100 * ($y % 2) + 10 * ($x % 2) } }
        $hot = $samples.Clone()
        $hot[14] = 60
        New-FilterImage 6 6 -Samples $hot | Invoke-NoisePeakFilter -Bayer | Format-Samples | Should -Be "$samples"
        New-FilterImage 6 6 -Samples $hot | Invoke-MedianFilter -Bayer | Format-Samples | Should -Be "$samples"
    }
}
