BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    $images = Join-Path $Root docs images
}

Describe 'Invoke-ScanFilter' {
    It 'still makes the page that the README shows' {
        Invoke-ScanFilter (Join-Path $images scan-before.jpg) | Assert-FilterImage -Reference (Join-Path $images scan-after.png) -MaximumDifferentPercent 0.5
    }

    It 'gives <Channels> channel(s) of <Type> for -Output <Output>' -ForEach @(
        @{ Output = 'BlackAndWhite'; Channels = 1; Type = 'Byte' }
        @{ Output = 'Grey'; Channels = 2; Type = 'UInt16' }
        @{ Output = 'Color'; Channels = 4; Type = 'UInt16' }
    ) {
        $page = ConvertTo-FilterImage (Get-Reference rgba.png) -SampleType UInt16 | Invoke-ScanFilter -Output $Output
        "$($page.Channels) $($page.SampleType) $($page.Name)" | Should -Be "$Channels $Type rgba.png"
    }

    It 'cleans each page of a document by itself' {
        $pages = Import-FilterImage (Get-Reference pages.tif)
        $alone = $pages | ConvertTo-FilterImage -Frame 1 | Invoke-ScanFilter
        $pages | Invoke-ScanFilter | ConvertTo-FilterImage -Frame 1 | Assert-FilterImage -Reference $alone
    }

    It 'takes NoData for paper in black and white, and keeps it in grey' {
        $file = Join-Path (New-TestFolder) holes.png
        New-Row 200, 200, 0, 200, 200 | Export-FilterImage $file
        $holed = Import-FilterImage $file -NoData 0
        $holed | Invoke-ScanFilter | Format-Samples | Should -Be '255 255 255 255 255'
        $holed | Invoke-ScanFilter -Output Grey | Format-Samples | Should -Be '255 255 0 255 255'
    }
}
