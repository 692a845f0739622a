BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1

    function Get-Kept([string] $Name) {
        Join-Path $Root tests OrderFilters.Formats.Tests Samples Kept $Name
    }

    function Get-Text([string] $Name) {
        [Text.Encoding]::Latin1.GetString((Get-Content -LiteralPath $Name -AsByteStream -Raw))
    }
}

Describe 'What a file held' {
    BeforeEach {
        Push-Location -LiteralPath (New-TestFolder)
    }

    AfterEach {
        Pop-Location
    }

    It 'comes through a filter in <Name>' -ForEach @(
        @{ Name = 'tagged.jpg'; Parts = 'xmp:Rating', 'Photoshop 3.0', 'Exif' }
        @{ Name = 'text.png'; Parts = 'tEXt' }
        @{ Name = 'hdr_cicp.png'; Parts = 'cICP' }
        @{ Name = 'scan_palette.png'; Parts = 'PLTE' }
        @{ Name = 'counts_12bit.pgm'; Parts = "`n4095`n" }
    ) {
        Invoke-MedianFilter (Get-Kept $Name) | Export-FilterImage -Destination . -WarningAction Stop
        $Parts | ForEach-Object { Get-Text $Name | Should -MatchExactly $_ }
    }

    It 'is protected by -WarningAction Stop on the export alone' {
        Copy-Item -LiteralPath (Get-Kept two_pictures.jpg) .
        $before = Get-Text two_pictures.jpg
        { Invoke-MedianFilter two_pictures.jpg | Export-FilterImage -Destination . -Force -WarningAction Stop 3> $null } | Should -Throw '*second picture*'
        Get-Text two_pictures.jpg | Should -BeExactly $before
        Get-ChildItem -Force -Name | Should -Be two_pictures.jpg
    }

    It 'is stripped by -NoMetadata without a warning' {
        Get-Kept tagged.jpg | Export-FilterImage bare.jpg -NoMetadata -WarningAction Stop
        Get-Text bare.jpg | Should -Not -Match 'Exif|xmp|Photoshop'
    }

    It 'comes through the stored form for <_>' -ForEach tagged.jpg, two_pictures.jpg, classes.png, counts_12bit.pgm, lossy.webp {
        $image = Import-FilterImage (Get-Kept $_) -Raw -NoData 7
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($image))
        $image | Export-FilterImage -Destination a -Compression Source -WarningVariable direct -WarningAction SilentlyContinue
        $copy | Export-FilterImage -Destination b -Compression Source -WarningVariable stored -WarningAction SilentlyContinue
        Get-Text "b/$_" | Should -BeExactly (Get-Text "a/$_")
        $stored.Message -replace '^.*?: ' | Should -Be ($direct.Message -replace '^.*?: ')
        $copy.NoData | Should -Be 7
    }

    It 'keeps raw indices under their palette' {
        Import-FilterImage (Get-Kept classes.png) -Raw | Invoke-MedianFilter | Export-FilterImage out.png -WarningAction Stop
        $indices = (Import-FilterImage (Get-Kept classes.png) -Raw).ToArray()
        (Import-FilterImage out.png -Raw).ToArray() | Should -BeIn $indices
        (Import-FilterImage out.png).Channels | Should -Be 3
    }

    It 'names the way to keep ink on a clear ground in JPEG' {
        Get-Kept black_ink_on_clear.png | Export-FilterImage ink.jpg -WarningVariable warning -WarningAction SilentlyContinue
        $warning.Message | Should -BeLike '*ConvertTo-FilterImage -Background White*'
        ConvertTo-FilterImage (Get-Kept black_ink_on_clear.png) -Background White | Export-FilterImage white.jpg -WarningAction Stop
        (Import-FilterImage white.jpg).GetPixel(0, 0)[0] | Should -BeGreaterThan 240
    }

    It 'writes <Subsampling> subsampling' -ForEach @(
        @{ Subsampling = 420; Factors = 0x22 }
        @{ Subsampling = 422; Factors = 0x21 }
        @{ Subsampling = 444; Factors = 0x11 }
    ) {
        Get-Kept red_lines_444.jpg | Export-FilterImage out.jpg -Subsampling $Subsampling -WarningAction Stop
        $text = Get-Text out.jpg
        [int] $text[$text.IndexOf("`u{FF}`u{C0}", [StringComparison]::Ordinal) + 11] | Should -Be $Factors
    }

    It 'splits frames into numbered files' {
        $files = New-FilterImage 1 1 -FrameCount 3 -Samples 5, 6, 7 | Export-FilterImage page.png -SplitFrames -PassThru -WarningAction Stop
        $files.Name | Should -Be page-001.png, page-002.png, page-003.png
        $files | Import-FilterImage | Format-Samples | Should -Be 5, 6, 7
    }

    It 'reads base64' {
        $text = [Convert]::ToBase64String([IO.File]::ReadAllBytes((Get-Kept text.png)))
        Import-FilterImage -Base64 $text | Assert-FilterImage -Reference (Get-Kept text.png)
    }

    It 'warns of a NoData that no sample can be' {
        New-Row 1, 2 | Import-FilterImage -NoData -9999 -WarningVariable warning -WarningAction SilentlyContinue | Out-Null
        $warning.Message | Should -BeLike '*-9999*no Byte sample*'
    }
}
