BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1

    function Get-Warning([scriptblock] $Command) {
        "$(& $Command 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] })"
    }
}

Describe 'Invoke-OutlierFilter' {
    It 'matches SciPy for <_>' -ForEach 'Both', 'Bright', 'Dark' {
        Invoke-OutlierFilter (Get-Reference specked.png) -Size 5 -Target $_ | Assert-FilterImage -Reference (Get-Reference "jobs/outlier-$_.png")
    }

    It 'fills NoData, and with -Target Missing nothing else' {
        $file = Join-Path (New-TestFolder) row.tif
        New-Row 5, 0, 5, 5, 99, 5 | Export-FilterImage $file
        Import-FilterImage $file -NoData 0 | Invoke-OutlierFilter -Size 3, 1 -Target Missing | Format-Samples | Should -Be '5 5 5 5 99 5'
    }

    It 'warns of a gap that no sample can pass' {
        Get-Warning { New-Row 0, 1, 0 -SampleType Single | Invoke-OutlierFilter -Gap 20 } | Should -BeLike '*-Gap*20*'
        Get-Warning { New-Row 0, 100, 0 -SampleType Single | Invoke-OutlierFilter -Gap 20 } | Should -BeNullOrEmpty
    }
}

Describe 'Invoke-ArithmeticFilter' {
    It 'matches NumPy for <_>' -ForEach 'Subtract', 'Add', 'Difference', 'Multiply', 'Divide', 'Min', 'Max' {
        Invoke-ArithmeticFilter (Get-Reference grey.png) -Operation $_ -Operand (Get-Reference jobs/operand.png) |
            Assert-FilterImage -Reference (Get-Reference "jobs/arithmetic-$_.png")
    }

    It 'takes a number plainly, also as text' {
        New-Row 0, 5, 200 | Invoke-ArithmeticFilter -Operation Multiply -Operand 1.5 | Format-Samples | Should -Be '0 8 255'
        New-Row 0, 5, 200 | Invoke-ArithmeticFilter -Operation Add -Operand '-10' | Format-Samples | Should -Be '0 0 190'
    }

    It 'keeps the name of the image, not that of the operand' {
        (Invoke-ArithmeticFilter (Get-Reference grey.png) -Operand (Get-Reference jobs/operand.png)).Name | Should -Be grey.png
    }

    It 'refuses an operand that differs: <Message>' -ForEach @(
        @{ Shape = @{ Width = 3 }; Message = '*operand is 3 x 1*image is 2 x 1*' }
        @{ Shape = @{ Width = 2; Channels = 3 }; Message = '*operand has 3 channel(s)*image has 1*' }
        @{ Shape = @{ Width = 2; SampleType = 'UInt16' }; Message = '*operand*UInt16*image*Byte*' }
        @{ Shape = @{ Width = 2; FrameCount = 2 }; Message = '*operand has 2 frames*image has 1*' }
    ) {
        Assert-Error ImagesDiffer $Message { New-Row 1, 2 | Invoke-ArithmeticFilter -Operand (New-FilterImage -Height 1 @Shape) }
    }

    It 'stops for a division by the number 0, and for a decimal comma' {
        Assert-BadParameter 'Operand must be one number*' { Invoke-ArithmeticFilter missing.png -Operand '1,5' }
        Assert-BadParameter 'Operand must be one number*' { Invoke-ArithmeticFilter missing.png -Operand 1, 5 }
        Assert-BadParameter 'Operand is 0*' { Invoke-ArithmeticFilter missing.png -Operation Divide -Operand 0 }
    }
}

Describe 'Merge-FilterImage' {
    It 'matches NumPy for <_>' -ForEach 'Median', 'Min', 'Max', 'Mean' {
        Merge-FilterImage (Get-Reference stack.tif) -Operation $_ | Assert-FilterImage -Reference (Get-Reference "jobs/merge-$_.png")
    }

    It 'takes a percentile over all its inputs, and strings frames back together' {
        $slices = 0..4 | ForEach-Object { ConvertTo-FilterImage (Get-Reference stack.tif) -Frame $_ }
        $slices | Merge-FilterImage -Percentile 30 | Assert-FilterImage -Reference (Get-Reference jobs/merge-percentile30.png)
        $strung = $slices | Merge-FilterImage -Operation Frames
        $strung | Assert-FilterImage -Reference (Get-Reference stack.tif)
        $strung.Path | Should -BeNullOrEmpty
    }

    It 'refuses an image that differs, and merges the others' {
        $images = (New-Row 1, 8), (New-Row 9, 9, 9), (New-Row 3, 2)
        Assert-Error ImagesDiffer '*3 x 1*first*2 x 1*' { $images | Merge-FilterImage }
        $images | Merge-FilterImage -Operation Max 2> $null | Format-Samples | Should -Be '3 8'
        Assert-Error ImagesDiffer '*UInt16*first*Byte*' { (New-Row 1), (New-Row 1 -SampleType UInt16) | Merge-FilterImage -Operation Frames }
    }

    It 'says that the pipeline was empty' {
        Assert-Error NoInput '*empty*' { @() | Merge-FilterImage }
    }

    It 'stops for <Message>' -ForEach @(
        @{ Arguments = @{ Percentile = 101 }; Message = 'Percentile is 101*' }
        @{ Arguments = @{ Percentile = 5; Operation = 'Min' }; Message = 'Operation and Percentile*' }
    ) {
        Assert-BadParameter $Message { Merge-FilterImage missing.png @Arguments }
    }
}

Describe 'Measure-FilterImage' {
    BeforeAll {
        $recorded = Get-Content -LiteralPath (Get-Reference jobs/measurements.json) | ConvertFrom-Json
    }

    It 'matches NumPy for <_>' -ForEach 'rgb.png', 'grey16.tif', 'jobs/finite.tif' {
        $measured = @(Measure-FilterImage (Get-Reference $_) -Percentile 95)
        $expected = $recorded.$_
        $measured.Count | Should -Be $expected.Count
        $wrong = foreach ($one in $measured) {
            $expected[$one.Channel].PSObject.Properties | Where-Object { -not ([Math]::Abs($one.($_.Name) - $_.Value) -lt 1e-9) }
        }
        $wrong | Should -BeNullOrEmpty
    }

    It 'bins floats as NumPy does' {
        "$((Measure-FilterImage (Get-Reference jobs/finite.tif)).Histogram)" | Should -Be $recorded.histogram
    }

    It 'measures a region, and refuses one outside the image' {
        $measured = New-Row 1, 2, 6, 100 | Measure-FilterImage -Region 0, 0, 3, 1 -Percentile 0, 100
        "$($measured.Count) $($measured.Mean) $($measured.Percentile)" | Should -Be '3 3 1 6'
        Assert-Error RegionOutsideImage '*(2,0,3,1)*4 x 1*' { New-Row 1, 2, 6, 100 | Measure-FilterImage -Region 2, 0, 3, 1 }
    }
}

Describe 'ConvertTo-FilterImage' {
    It 'matches NumPy and scikit-image' {
        ConvertTo-FilterImage (Get-Reference rgb.png) -Crop 5, 7, 40, 20 -Invert | Assert-FilterImage -Reference (Get-Reference jobs/crop-invert.png)
        ConvertTo-FilterImage (Get-Reference grey16.tif) -Stretch 2, 98 -SampleType Byte | Assert-FilterImage -Reference (Get-Reference jobs/stretch-grey16.png)
        ConvertTo-FilterImage (Get-Reference rgba.png) -Background 255, 128, 0 | Assert-FilterImage -Reference (Get-Reference jobs/background.png)
    }

    It 'scales a named colour to the sample type' {
        $clear = New-Row 7, 0 -Channels 2 -SampleType UInt16
        $clear | ConvertTo-FilterImage -Background White | Format-Samples | Should -Be '65535'
        $clear | ConvertTo-FilterImage -Background '#F01' | Format-Samples | Should -Be '65535 0 4369'
    }

    It 'warns when it clips, and not when it stretches' {
        $heights = New-Row 12, 19 -SampleType Single
        Get-Warning { $heights | ConvertTo-FilterImage -SampleType UInt16 } | Should -BeLike '*12 to 19*clipped*-Stretch*'
        Get-Warning { $heights | ConvertTo-FilterImage -SampleType UInt16 -Stretch 0, 100 } | Should -BeNullOrEmpty
        Get-Warning { New-Row 0, 1.001 -SampleType Single | ConvertTo-FilterImage -SampleType Byte } | Should -BeNullOrEmpty
    }

    It 'takes and completes the names of channels' {
        "$('Grey', 'grayalpha', 'RGB', 'Rgba', '2' | ForEach-Object { (New-Row 7 | ConvertTo-FilterImage -Channels $_).Channels })" | Should -Be '1 2 3 4 2'
        (New-FilterImage 1 1 -Channels Rgb).Channels | Should -Be 3
        "$((TabExpansion2 'ConvertTo-FilterImage -Channels Gr').CompletionMatches.CompletionText)" | Should -Be 'Grey GreyAlpha'
    }

    It 'refuses a crop outside the image' {
        Assert-Error RegionOutsideImage '*(1,0,2,1)*2 x 1*' { New-Row 1, 2 | ConvertTo-FilterImage -Crop 1, 0, 2, 1 }
    }

    It 'stops for <Message>' -ForEach @(
        @{ Arguments = @{ Crop = 1, 2, 3 }; Message = 'Crop has 3*' }
        @{ Arguments = @{ Crop = 0, 0, 0, 5 }; Message = 'Crop is (0,0,0,5)*' }
        @{ Arguments = @{ Stretch = 99, 1 }; Message = 'Stretch is 99,1*' }
        @{ Arguments = @{ Background = 'Whyte' }; Message = 'Background must be*Whyte*' }
        @{ Arguments = @{ Background = 1, 2 }; Message = 'Background has 2*' }
    ) {
        Assert-BadParameter $Message { ConvertTo-FilterImage missing.png @Arguments }
    }
}
