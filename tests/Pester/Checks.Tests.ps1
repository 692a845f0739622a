BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    $flat = New-FilterImage 4 3 -Fill 10
    $spotted = New-FilterImage 4 3 -Samples 10, 10, 10, 10, 10, 12, 10, 10, 10, 10, 10, 50
}

Describe 'Compare-FilterImage' {
    It 'measures what scikit-image does' {
        $result = Compare-FilterImage (Get-Reference median-rgb-5.png) -Reference (Get-Reference rgb.png)
        $result.Equal | Should -BeFalse
        foreach ($metric in (Get-Content -LiteralPath (Get-Reference median-rgb-5.metrics.json) | ConvertFrom-Json).PSObject.Properties) {
            [Math]::Abs($result.($metric.Name) / $metric.Value - 1) | Should -BeLessThan 1e-9 -Because $metric.Name
        }
    }

    It 'finds an image with NaN equal to itself' {
        $result = Compare-FilterImage (Get-Reference float.tif) -Reference (Get-Item -LiteralPath (Get-Reference float.tif))
        $result.Equal, $result.MaximumError, $result.NormalizedColorDifference, $result.PeakSignalToNoiseRatio | Should -Be $true, 0, 0, ([double]::PositiveInfinity)
    }

    It 'refuses an image of another size or kind, and goes on' {
        Assert-Error ImagesNotComparable '*2 x 1*4 x 3*' { New-Row 1, 2 | Compare-FilterImage -Reference $flat }
        Assert-Error ImagesNotComparable '*UInt16*Byte*' { New-FilterImage 4 3 -SampleType UInt16 | Compare-FilterImage -Reference $flat }
        ((New-Row 1), $flat | Compare-FilterImage -Reference $flat -ErrorAction Ignore).Equal | Should -BeTrue
    }

    It 'stops for a reference that is missing or no image' {
        Assert-Error ReferenceNotFound '*missing.png*' { $flat | Compare-FilterImage -Reference missing.png } -Terminating
        Assert-BadParameter 'Reference must be*' { $flat | Compare-FilterImage -Reference 5 }
    }

    It 'paints the largest error red, a small one orange and the rest grey' {
        $picture = Join-Path (New-TestFolder) difference.png
        $null = $spotted | Compare-FilterImage -Reference $flat -DifferencePath $picture
        $image = Import-FilterImage $picture
        $image.GetPixel(3, 2) | Should -Be 255, 0, 0
        $image.GetPixel(1, 1) | Should -Be 255, 152, 0
        @($image.GetPixel(0, 0) | Select-Object -Unique).Count | Should -Be 1
    }

    It 'replaces an earlier difference picture, another file only with -Force, and never the reference' {
        $picture, $other = 'difference.png', 'other.png' | ForEach-Object { Join-Path $TestDrive $_ }
        $flat | Export-FilterImage $other
        1, 2 | ForEach-Object { $null = $spotted | Compare-FilterImage -Reference $flat -DifferencePath $picture -ErrorAction Stop }
        Assert-Error FileExists '*-Force*' { $spotted | Compare-FilterImage -Reference $flat -DifferencePath $other }
        Assert-Error DuplicateTarget '*images compared*' { $spotted | Compare-FilterImage -Reference $other -DifferencePath $other -Force }
        Assert-FilterImage $other -Reference $flat
        $null = $spotted | Compare-FilterImage -Reference $flat -DifferencePath $other -Force
        Assert-FilterImage $other -Reference $picture
    }
}

Describe 'Assert-FilterImage' {
    BeforeEach {
        $picture = Join-Path (New-TestFolder) difference.png
    }

    It 'says how many pixels differ, by how much and where' {
        $message = "*2 of 12 pixels differ*x 1..3, y 1..2*largest error is 40, at x 3, y 2: expected 10 but got 50*$picture"
        Assert-Error AssertionFailed $message { $spotted | Assert-FilterImage -Reference $flat -DifferencePath $picture } -Terminating
        (Import-FilterImage $picture).GetPixel(3, 2) | Should -Be 255, 0, 0
    }

    It 'writes the picture and the image to a temporary folder by default' {
        $failure = { $spotted | Assert-FilterImage -Reference $flat } | Should -Throw -PassThru
        $file = Get-Item -LiteralPath ($failure.Exception.Message -replace '.*Difference picture: ')
        (Import-FilterImage $file).Width | Should -Be 4
        Assert-FilterImage -LiteralPath (Join-Path $file.Directory image.actual.png) -Reference $spotted
        $file.Directory.Delete($true)
    }

    It 'passes <Passes> with an error of <MaximumError> in all but <Pixels> pixel(s)' -ForEach @(
        @{ MaximumError = 40; Pixels = 0; Passes = $true }
        @{ MaximumError = 39; Pixels = 0; Passes = $false }
        @{ MaximumError = 0; Pixels = 2; Passes = $true }
        @{ MaximumError = 0; Pixels = 1; Passes = $false }
        @{ MaximumError = 2; Pixels = 1; Passes = $true }
    ) {
        { $spotted | Assert-FilterImage -Reference $flat -MaximumError $MaximumError -MaximumDifferentPixels $Pixels -DifferencePath $picture } |
            Should -Throw -Not:$Passes
    }

    It 'never takes NaN for a number' {
        { New-Row ([double]::NaN) -SampleType Single | Assert-FilterImage -Reference (New-Row 0 -SampleType Single) -MaximumError 1e30 -DifferencePath $picture } |
            Should -Throw '*expected 0 but got NaN*'
    }

    It 'fails when there is nothing to compare' {
        Assert-Error ReferenceNotFound '*missing.png*-Update*' { $flat | Assert-FilterImage -Reference missing.png -DifferencePath $picture } -Terminating
        Assert-Error ImagesNotComparable '*differ in size*1 x 1*4 x 3*' { New-Row 1 | Assert-FilterImage -Reference $flat -DifferencePath $picture } -Terminating
        Assert-Error FileNotFound '*missing.png*' { Assert-FilterImage missing.png -Reference $flat } -Terminating
        Assert-Error AssertionFailed 'No image arrived*' { Invoke-MinFilter missing.png -ErrorAction Ignore | Assert-FilterImage -Reference $flat } -Terminating
    }

    It 'writes the reference with -Update, but not under -WhatIf' {
        $reference = Join-Path (New-TestFolder) expected reference.png
        $flat | Assert-FilterImage -Reference $reference -Update
        $spotted | Assert-FilterImage -Reference $reference -Update
        $flat | Assert-FilterImage -Reference $reference -Update -WhatIf
        Import-FilterImage $reference | Format-Samples | Should -Be ($spotted | Format-Samples)
    }

    It 'fails an -Update that the format cannot hold' {
        { Assert-FilterImage (Get-Reference rgb.png) -Reference TestDrive:/lossy.jpg -Update -DifferencePath $picture } | Should -Throw '*pixels differ*'
    }

    It 'refuses -Update for two images or without a path' {
        Assert-Error DuplicateTarget '*second image*' { $flat, $spotted | Assert-FilterImage -Reference TestDrive:/two.png -Update } -Terminating
        Assert-BadParameter 'Update needs a path*' { $flat | Assert-FilterImage -Reference $flat -Update }
    }
}
