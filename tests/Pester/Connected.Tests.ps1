BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
}

Describe 'Invoke-AreaFilter' {
    It 'matches scikit-image for <_>' -ForEach 'Both', 'Bright', 'Dark' {
        Invoke-AreaFilter (Get-Reference specked.png) -Area 12 -Target $_ | Assert-FilterImage -Reference (Get-Reference "jobs/area-$_.png")
    }

    It 'matches scikit-image for 16 bits with 4 neighbours, and for black and white' {
        Invoke-AreaFilter (Get-Reference grey16.tif) -Area 40 -Target Bright -Connectivity 4 | Assert-FilterImage -Reference (Get-Reference jobs/area-grey16-4.tif)
        Invoke-AreaFilter (Get-Reference jobs/page.png) -Area 6 | Assert-FilterImage -Reference (Get-Reference jobs/area-page.png)
    }

    It 'takes NoData for no speck, and for no part of one' {
        $file = Join-Path (New-TestFolder) row.tif
        New-Row 5, 5, 0, 5, 5, 9, 0, 9, 5, 5 | Export-FilterImage $file
        Import-FilterImage $file -NoData 0 | Invoke-AreaFilter -Area 2 | Format-Samples | Should -Be '5 5 0 5 5 5 0 5 5 5'
    }

    It 'stops for <Message>' -ForEach @(
        @{ Arguments = @{ Area = 0 }; Message = 'Area is 0*' }
        @{ Arguments = @{ Area = 5; Connectivity = 6 }; Message = 'Connectivity is 6*4 or 8*' }
    ) {
        Assert-BadParameter $Message { Invoke-AreaFilter missing.png @Arguments }
    }
}

Describe 'Invoke-ReconstructionFilter' {
    It 'matches scikit-image for <_>' -ForEach 'Open', 'Close', 'FillHoles', 'ClearBorder' {
        $window = $_ -in 'Open', 'Close' ? @{ Size = 7 } : @{}
        Invoke-ReconstructionFilter (Get-Reference grey.png) -Operation $_ @window | Assert-FilterImage -Reference (Get-Reference "jobs/reconstruction-$_.png")
    }

    It 'matches scikit-image for a marker with 4 neighbours' {
        $marker = Invoke-ArithmeticFilter (Get-Reference grey.png) -Operand 20
        Invoke-ReconstructionFilter (Get-Reference grey.png) -Marker $marker -Connectivity 4 | Assert-FilterImage -Reference (Get-Reference jobs/reconstruction-marker-4.png)
    }

    It 'refuses a marker of another size, or with an operation' {
        Assert-Error ImagesDiffer '*marker is 2 x 1*image is 3 x 1*' { New-Row 1, 2, 3 | Invoke-ReconstructionFilter -Marker (New-Row 1, 2) }
        Assert-BadParameter 'Marker and Operation*' { Invoke-ReconstructionFilter missing.png -Marker (New-Row 1) -Operation Close }
    }

    It 'warns of a window that nothing uses' {
        $null = New-Row 1, 2 | Invoke-ReconstructionFilter -Operation FillHoles -Size 9 -WarningVariable warnings 3> $null
        "$warnings" | Should -BeLike '-Size does nothing*'
    }
}
