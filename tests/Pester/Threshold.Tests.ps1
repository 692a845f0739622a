BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
}

Describe 'Invoke-ThresholdFilter' {
    It 'matches scikit-image on <Source>' -ForEach @{ Source = 'grey.png' }, @{ Source = 'rgb.png' }, @{ Source = 'grey16.tif' } {
        $image = Import-FilterImage (Get-Reference $Source)
        $name = 'threshold-' + [IO.Path]::GetFileNameWithoutExtension($Source)
        $image | Invoke-ThresholdFilter | Assert-FilterImage -Reference (Get-Reference "$name-Otsu.png")
        $image | Invoke-ThresholdFilter -Method Sauvola | Assert-FilterImage -Reference (Get-Reference "$name-Sauvola.png")
        $image | Invoke-ThresholdFilter -Size 9, 5 -K 0.05 | Assert-FilterImage -Reference (Get-Reference "$name-Sauvola-9x5.png")
    }

    It 'takes -Level as the sample that it names' {
        New-Row 99, 100, 101 | Invoke-ThresholdFilter -Level 100 | Format-Samples | Should -Be '0 0 255'
        New-Row 0.2, 0.3, 0.4, ([double]::NaN) -SampleType Single | Invoke-ThresholdFilter -Level 0.3 | Format-Samples | Should -Be '0 0 255 0'
    }

    It 'warns of a level that is meant for other samples' {
        $null = New-Row 0, 200 | Invoke-ThresholdFilter -Level 0.5 -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike '*0 to 255*'
    }

    It 'warns when transparency goes, and not of opaque alpha' {
        New-Row 9, 255, 200, 255 -Channels 2 | Invoke-ThresholdFilter -WarningAction Stop | Format-Samples | Should -Be '0 255'
        New-Row 9, 0, 200, 255 -Channels 2 | Invoke-ThresholdFilter -WarningVariable warnings -WarningAction SilentlyContinue | Format-Samples | Should -Be '0 255'
        "$warnings" | Should -BeLike '*transparency*'
    }

    It 'leaves NoData out of the threshold' {
        $file = Join-Path (New-TestFolder) holes.png
        New-Row 10, 10, 20, 20, 250, 250 | Export-FilterImage $file
        $result = Import-FilterImage $file -NoData 250 | Invoke-ThresholdFilter
        $result | Format-Samples | Should -Be '0 0 255 255 0 0'
        $result.NoData | Should -BeNullOrEmpty
        Import-FilterImage $file -NoData 250 | Invoke-ThresholdFilter -Size 11, 1 | Format-Samples | Should -Be '0 0 255 255 0 0'
    }

    It 'stops for <Message>' -ForEach @(
        @{ Arguments = @{ Level = 9; Method = 'Otsu' }; Message = '*Method*Level*' }
        @{ Arguments = @{ Level = 9; K = 0.1 }; Message = 'K belongs to -Method Sauvola*' }
        @{ Arguments = @{ Method = 'Otsu'; Size = 9 }; Message = 'Size belongs to -Method Sauvola*' }
        @{ Arguments = @{ K = 2 }; Message = 'K is 2*' }
        @{ Arguments = @{ Size = 0 }; Message = 'Size*' }
        @{ Arguments = @{ Size = 3, 3, 3 }; Message = 'Size has 3 numbers*' }
    ) {
        Assert-BadParameter $Message { Invoke-ThresholdFilter missing.png @Arguments }
    }
}

Describe 'A black-and-white result' {
    It 'of <_> keeps its name and DPI, and is written as 1 bit' -ForEach 'Invoke-ThresholdFilter', 'Invoke-ScanFilter' {
        $source = Import-FilterImage (Join-Path $Photos coffee.png)
        $result = $source | & $_
        "$($result.Name) $($result.DpiX) $($result.Channels) $($result.SampleType)" | Should -Be "coffee.png $($source.DpiX) 1 Byte"
        $file = Join-Path (New-TestFolder) result.png
        $result | Export-FilterImage $file -WarningAction Stop
        $bitDepthOffset = 24
        [IO.File]::ReadAllBytes($file)[$bitDepthOffset] | Should -Be 1
    }
}
