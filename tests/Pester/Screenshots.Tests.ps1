BeforeDiscovery {
    # Reference/screenshots/record.mjs made these.
    $recorded = Import-Csv -LiteralPath $PSScriptRoot/Reference/screenshots/pixelmatch.tsv -Delimiter "`t" |
        Group-Object Image | ForEach-Object { @{ Name = $_.Name; Against = $_.Group[0].Reference; Rows = $_.Group } }
}

BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    function Get-Shot([string] $Name) { Import-FilterImage -LiteralPath (Join-Path $References screenshots "$Name.png") }
    $plain, $clock, $moved = 'plain', 'clock', 'moved' | ForEach-Object { Get-Shot $_ }
    $flat = New-FilterImage 10 10 -Fill 10
    $spotted = New-FilterImage 10 10 -Samples (@(10) * 93 + @(200) * 7)
    $PSDefaultParameterValues = @{ 'Assert-FilterImage:DifferencePath' = Join-Path $TestDrive difference.png }
}

Describe '-Mode' {
    It 'Perceptual counts as pixelmatch does: <Name> against <Against>' -ForEach $recorded {
        $image, $reference = (Get-Shot $Name), (Get-Shot $Against)
        $Rows | ForEach-Object { ($image | Compare-FilterImage -Reference $reference -Mode Perceptual -Threshold $_.Threshold).DifferentPixels } | Should -Be $Rows.Pixels
    }

    It 'Perceptual counts the same in <_>' -ForEach UInt16, Single {
        ($moved | ConvertTo-FilterImage -SampleType $_ | Compare-FilterImage -Reference $plain -Mode Perceptual).DifferentPixels |
            Should -Be ($moved | Compare-FilterImage -Reference $plain -Mode Perceptual).DifferentPixels
    }

    It 'Visible passes a dropped alpha channel, grey against colour, and a greater depth' {
        $wide = $flat | ConvertTo-FilterImage -Channels 4 -SampleType UInt16
        Assert-Error ImagesNotComparable '*It would pass with -Mode Visible.*' { $flat | Assert-FilterImage -Reference $wide } -Terminating
        ($flat | Compare-FilterImage -Reference $wide -Mode Visible).Equal | Should -BeTrue
        ($spotted | Compare-FilterImage -Reference $wide -Mode Visible).MaximumError | Should -Be (190 * 257)
    }

    It 'Visible ignores colour under full transparency only' {
        $reference = New-Row 0, 0, 0, 1 -Channels 2
        (New-Row 99, 0, 99, 1 -Channels 2 | Compare-FilterImage -Reference $reference -Mode Visible).DifferentPixels | Should -Be 1
        Assert-Error AssertionFailed '*pass with -Mode Visible,*' { New-Row 99, 0, 0, 1 -Channels 2 | Assert-FilterImage -Reference $reference } -Terminating
    }

    It 'warns of a threshold that can do nothing' {
        $flat | Assert-FilterImage -Reference $flat -Threshold 0.2 3>&1 | Should -BeLike '*-Mode Perceptual*'
    }
}

Describe 'What a check may forgive' {
    It 'a page that moved by a pixel' {
        Assert-Error AssertionFailed '*-MaximumShift 1,*' { $moved | Assert-FilterImage -Reference $plain } -Terminating
        $moved | Assert-FilterImage -Reference $plain -MaximumShift 1
    }

    It 'but no line that vanished or appeared' {
        $line, $blank = (New-Row 0, 0, 9, 0, 0), (New-Row 0, 0, 0, 0, 0)
        ($line | Compare-FilterImage -Reference $blank -MaximumShift 2).DifferentPixels | Should -Be 1
        ($blank | Compare-FilterImage -Reference $line -MaximumShift 2).DifferentPixels | Should -Be 1
    }

    It 'a shift and a slight tint together' {
        $tinted, $reference = (New-Row 3, 3, 203, 3, 3), (New-Row 0, 200, 0, 0, 0)
        @{ Mode = 'Perceptual' }, @{ MaximumShift = 1 }, @{ Mode = 'Perceptual'; MaximumShift = 1 } |
            ForEach-Object { ($tinted | Compare-FilterImage -Reference $reference @_).Equal } | Should -Be $false, $false, $true
    }

    It 'a clock in a region, which counts for nothing' {
        $result = $clock | Compare-FilterImage -Reference $plain -IgnoreRegion (420, 0, 100, 36), (0, 0, 1, 1)
        $result.Equal, $result.CountedPixels | Should -Be $true, ($plain.Width * $plain.Height - 3601)
        ($spotted | Compare-FilterImage -Reference $flat -IgnoreRegion (New-FilterImage 10 10 -Samples (@(0) * 95 + @(1) * 5))).MeanAbsoluteError | Should -Be (2 * 190 / 95)
    }

    It 'never every pixel, nor a region outside the image' {
        Assert-Error EmptyRegion '*every pixel*' { $flat | Assert-FilterImage -Reference $flat -IgnoreRegion (0, 0, 10, 5), (0, 5, 10, 5) } -Terminating
        Assert-Error RegionOutsideImage '*' { $flat | Assert-FilterImage -Reference $flat -IgnoreRegion 5, 5, 6, 1 } -Terminating
    }

    It 'a share of the counted pixels: <Passes> with <Text>' -ForEach @(
        @{ Passes = $true; Text = '-MaximumDifferentPercent 7' }
        @{ Passes = $false; Text = '-MaximumDifferentPercent 6.99' }
        @{ Passes = $false; Text = '-MaximumDifferentPercent 7 -IgnoreRegion 0,0,10,1' }
        @{ Passes = $false; Text = '-MaximumDifferentPercent 50 -MaximumDifferentPixels 6' }
        @{ Passes = $true; Text = '-MaximumDiff 7' }
    ) {
        { Invoke-Expression "`$spotted | Assert-FilterImage -Re `$flat $Text" } | Should -Throw -Not:$Passes
    }
}

Describe 'A failure' {
    It 'names only remedies that work: <Text>' -ForEach @(
        @{ Text = '$clock | Assert-FilterImage -Reference $plain'; Expected = 'IgnoreRegion MaximumError MaximumDifferentPixels' }
        @{ Text = 'New-Row 0.3, 0.1 -SampleType Single | Assert-FilterImage -Reference (New-Row 0.31, 0.1 -SampleType Single)'; Expected = 'Mode MaximumError MaximumDifferentPixels' }
        @{ Text = 'New-Row 0, 0, 250 | Assert-FilterImage -Reference (New-Row 0, 0, 0)'; Given = '-MaximumDifferentPercent 1'; Expected = 'MaximumError MaximumDifferentPercent' }
    ) {
        $message = ({ Invoke-Expression "$Text $Given" } | Should -Throw -PassThru).Exception.Message
        $remedies = $message -replace '.*It would pass with (.*?)\. Actual image.*', '$1' -split ', | or '
        "$($remedies -replace '^-(\w+).*', '$1')" | Should -Be $Expected
        $remedies | ForEach-Object { Invoke-Expression "$Text $_" }
    }

    It 'saves the actual image beside the picture, each time, for <Case>' -ForEach @(
        @{ Case = 'other pixels'; Make = { $spotted }; Actual = 'd.actual.png' }
        @{ Case = 'another size'; Make = { New-FilterImage 12 3 -Fill 10 }; Actual = 'd.actual.png' }
        @{ Case = 'other channels'; Make = { New-FilterImage 10 10 -Channels 4 -Fill 10 }; Actual = 'd.actual.png' }
        @{ Case = 'floats in frames'; Make = { New-FilterImage 10 10 -FrameCount 2 -SampleType Single -Fill 0.123 }; Actual = 'd.actual.tif' }
    ) {
        $folder, $image = (New-TestFolder), (& $Make)
        1, 2 | ForEach-Object {
            { $image | Assert-FilterImage -Reference $flat -DifferencePath $folder/d.png } | Should -Throw "*Actual image: *$Actual Difference picture: *d.png"
        }
        Assert-FilterImage -LiteralPath $folder/$Actual -Reference $image
    }

    It 'paints what only one image has magenta, and what is ignored blue' {
        $file = Join-Path (New-TestFolder) d.png
        { New-FilterImage 12 3 -Fill 10 | Assert-FilterImage -Reference $flat -DifferencePath $file -IgnoreRegion 0, 0, 1, 1 } | Should -Throw
        $picture = Import-FilterImage -LiteralPath $file
        "$($picture.Width) $($picture.Height), $($picture.GetPixel(11, 0)), $($picture.GetPixel(0, 9)), $($picture.GetPixel(0, 0)[2])" | Should -Be '12 10, 255 0 255, 255 0 255, 255'
    }
}

Describe 'The reference' {
    It 'may be the content of a file' {
        $bytes = $flat | ConvertFrom-FilterImage -As Bytes
        $bytes, [IO.MemoryStream]::new($bytes), ($flat | ConvertFrom-FilterImage -As DataUri) |
            ForEach-Object { ($spotted | Compare-FilterImage -Reference $_).DifferentPixels } | Should -Be 7, 7, 7
    }

    It 'given by position gets the right command' {
        Assert-BadParameter '*Compare-FilterImage a.png -Reference ''b c.png''' { Compare-FilterImage a.png 'b c.png' }
        Assert-BadParameter '*| Assert-FilterImage -Reference b.png' { $flat | Assert-FilterImage b.png }
        Assert-BadParameter '*Assert-FilterImage $image -Reference $expected' { Assert-FilterImage $flat $spotted }
        Assert-BadParameter 'Reference is missing*' { $flat | Assert-FilterImage }
    }
}
