BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
}

Describe 'Invoke-BackgroundFilter' {
    It 'matches scikit-image and NumPy: <Expected>' -ForEach @(
        @{ Source = 'grey.png'; Arguments = @{}; Expected = 'background-grey.png'; Tolerance = 0 }
        @{ Source = 'rgb.png'; Arguments = @{ Method = 'Median'; Size = 9 }; Expected = 'background-rgb-Median-9.png'; Tolerance = 0 }
        @{ Source = 'grey16.tif'; Arguments = @{ Background = 'Dark'; Size = 7 }; Expected = 'background-grey16-Dark-7.tif'; Tolerance = 0 }
        @{ Source = 'grey.png'; Arguments = @{ Method = 'PowerMean'; Size = 9; Estimate = $true }; Expected = 'background-grey-PowerMean-9.png'; Tolerance = 1 }
        @{ Source = 'grey.png'; Arguments = @{ Method = 'PowerMean'; Size = 9; Estimate = $true; Background = 'Dark' }; Expected = 'background-grey-PowerMean-9-Dark.png'; Tolerance = 1 }
    ) {
        Invoke-BackgroundFilter (Get-Reference $Source) @Arguments | Assert-FilterImage -Reference (Get-Reference $Expected) -MaximumError $Tolerance
    }

    It 'gives white where the background is black' {
        New-Row 0, 0, 0 | Invoke-BackgroundFilter | Format-Samples | Should -Be '255 255 255'
    }

    It 'leaves NoData out of the background, and as it is' {
        $file = Join-Path (New-TestFolder) holes.png
        New-Row 100, 250, 100, 50, 100 | Export-FilterImage $file
        Import-FilterImage $file -NoData 250 | Invoke-BackgroundFilter | Format-Samples | Should -Be '255 250 255 128 255'
    }

    It 'stops for a power mean over a disk' {
        Assert-BadParameter '*over a box*' { Invoke-BackgroundFilter missing.png -Method PowerMean -Radius 5 }
    }
}
