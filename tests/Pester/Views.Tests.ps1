BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1

    # The heading and the rows as they print, with single spaces between the cells and a point as the decimal mark.
    function Get-Printed([object[]] $Items, [int] $Width = 80) {
        ($Items | Out-String -Width $Width) -replace '\e\[[0-9;]*m' -split '\r?\n' -match '\w' -replace ' +', ' ' -replace '(?<=\d),(?=\d)', '.' | ForEach-Object Trim
    }
}

Describe 'At the prompt, a table shows' {
    It 'comparisons' {
        (Get-Printed (New-Row 0, 0, 0, 65535 -SampleType UInt16 | Compare-FilterImage -Reference (New-Row 0, 0, 65535, 65535 -SampleType UInt16))) |
            Should -Be 'Name Equal Different Percent MaxError MeanError PSNR NCD', 'False 1 25 65535 16383.8 6.02 0.5000'
    }

    It 'measurements, with fewer digits for a long number' {
        Get-Printed (New-Row -12345678, 0.5, ([double]::NaN) -SampleType Single | Measure-FilterImage -Percentile 100) -Width 100 |
            Should -Be 'Name Frame Ch Minimum Maximum Mean StdDev Median Percentile Missing', '0 0 -1.2E+07 0.5 -6.2E+06 6.17E+06 0.5 0.5 1'
    }

    It 'alpha and NoData where an image has them' {
        $uri = New-Row 1, 2 -Channels 2 | ConvertFrom-FilterImage -As DataUri
        Get-Printed (New-Row 1), (Import-FilterImage $uri -NoData 0) -Width 100 |
            Should -Be 'Name Width Height Channels SampleType FrameCount Notes', '1 1 1 Byte 1', '1 1 2 Byte 1 alpha, NoData 0'
    }
}
