BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    $rendering = $PSStyle.OutputRendering
    $PSStyle.OutputRendering = 'PlainText'

    # Paints sixels as DEC's manual for the VT330 and VT340 describes. Each pixel is its colour in percent, or empty if nothing painted it.
    function ConvertFrom-Sixel([string] $Text) {
        $Text -match '^\eP0;1;0q"1;1;(\d+);(\d+)(.*)\e\\$' | Should -BeTrue
        $width, $height, $body = [int] $Matches[1], [int] $Matches[2], $Matches[3]
        $pixels, $palette, $x, $top = [string[]]::new($width * $height), @{}, 0, 0
        switch -Regex -CaseSensitive ([regex]::Matches($body, '#[\d;]+|!\d+.|.').Value) {
            '^#(\d+);2;(.*)' { $palette[$Matches[1]] = $Matches[2]; continue }
            '^#(\d+)' { $color = $palette[$Matches[1]]; continue }
            '^\$' { $x = 0; continue }
            '^-' { $x = 0; $top += 6; continue }
            '^(?:!(\d+))?([?-~])$' {
                $bits = [int][char] $Matches[2] - 63
                for ($end = $x + [int]($Matches[1] ?? 1); $x -lt $end; $x++) {
                    foreach ($row in 0..5) { if ($bits -band (1 -shl $row)) { $pixels[($top + $row) * $width + $x] = $color } }
                }
            }
            default { throw "'$_' is no part of a sixel picture." }
        }
        @{ Width = $width; Height = $height; Pixels = $pixels; Colors = $palette.Count }
    }

    function ConvertFrom-Kitty([string] $Text) {
        $Text | Should -Match '^\e_Ga=T,f=100,q=2,(m=1;[\w+/]{4096}\e\\\e_G)*m=0;[\w+/=]{1,4096}\e\\$'
        Import-FilterImage "data:image/png;base64,$($Text -replace '\e_G.*?;|\e\\')"
    }
}

AfterAll {
    $PSStyle.OutputRendering = $rendering
}

Describe 'Show-FilterImage in real pixels' {
    It 'sends Kitty the very pixels' {
        $photo = Import-FilterImage -LiteralPath (Get-Reference rgb.png)
        (ConvertFrom-Kitty ($photo | Show-FilterImage -Protocol Kitty) | Compare-FilterImage -Reference $photo -Mode Visible).Equal | Should -BeTrue
    }

    It 'sends sixels that decode to the pixels' {
        $levels = foreach ($y in 0..7) { foreach ($x in 0..8) { ($x -lt 5 ? 255 : 51 * ($x - 5)), (51 * ($y % 6)), 102 } }
        $picture = ConvertFrom-Sixel (New-FilterImage 9 8 -Channels 3 -Samples $levels | Show-FilterImage -Protocol Sixel)
        $picture.Width, $picture.Height | Should -Be 9, 8
        $picture.Pixels -split ';' | Should -Be $levels.ForEach({ $_ / 2.55 -as [int] })
    }

    It 'brings many colours down to 256' {
        $levels = foreach ($y in 0..17) { foreach ($x in 0..17) { (14 * $x), (14 * $y), 0 } }
        $picture = ConvertFrom-Sixel (New-FilterImage 18 18 -Channels 3 -Samples $levels | Show-FilterImage -Protocol Sixel)
        $picture.Colors | Should -BeLessOrEqual 256
        New-FilterImage 18 18 -Channels 3 -Samples ($picture.Pixels -split ';').ForEach({ [int](2.55 * $_) }) |
            Assert-FilterImage -Reference (New-FilterImage 18 18 -Channels 3 -Samples $levels) -MaximumError 30
    }

    It 'leaves the gap between two pictures unpainted, and shows grey through alpha' {
        $caption, $sixels = (New-Row 255), (New-Row 255, 0 -Channels 2) | Show-FilterImage -Protocol Sixel
        $caption | Should -Be 'image 1  image 2'
        $pixels = (ConvertFrom-Sixel $sixels).Pixels
        $pixels.Count, $pixels[0], $pixels[90], $pixels.Where({ $_ }).Count | Should -Be 91, '100;100;100', '50;50;50', 2
    }
}

Describe 'Show-FilterImage in text' {
    It 'is what captured output gets, even in a terminal that could do more' {
        $terminal, $env:TERM = $env:TERM, 'xterm-kitty'
        $PSStyle.OutputRendering = 'Ansi'
        try {
            New-Row 0 | Show-FilterImage | Should -BeLike "`e[[]38;*`u{2580}*"
        }
        finally {
            $env:TERM, $PSStyle.OutputRendering = $terminal, 'PlainText'
        }
    }

    It 'fits a height' {
        (New-FilterImage 100 400 | Show-FilterImage -Height 10).ForEach('Length') | Should -Be (@(5) * 10)
    }

    It 'sets images side by side under their names, and starts a new row when one is full' {
        $white, $tall = (New-FilterImage 8 2 -Fill 255), (New-FilterImage 8 4 -Fill 128)
        $white, $tall | Show-FilterImage | Should -Be 'image 1   image 2', '@@@@@@@@  ++++++++', '          ++++++++'
        ($white, $white | Show-FilterImage -Width 1500) -like 'image*' | Should -Be 'image 1', 'image 2'
    }

    It 'stretches <Case>, and says so' -ForEach @(
        @{ Case = '12 bits in 16'; Type = 'UInt16'; Samples = 100, 2100, 4100; Range = '100 is black and 4100 is white' }
        @{ Case = 'faint floats'; Type = 'Single'; Samples = 0, 0.001, 0.002; Range = '0 is black and 0.002 is white' }
    ) {
        New-Row $Samples -SampleType $Type | Show-FilterImage -InformationVariable said 6> $null | Should -Be ' +@'
        "$said" | Should -BeLike "*stretched*$Range*"
    }

    It 'stretches past a hot pixel, and leaves NoData out' {
        $file = Join-Path (New-TestFolder) dark.png
        New-FilterImage 500 1 -SampleType UInt16 -Samples (@(0) + @(50) * 249 + @(900) * 249 + 65535) | Export-FilterImage $file
        Import-FilterImage -LiteralPath $file -NoData 0 | Show-FilterImage 6>&1 | Select-Object -First 1 | Should -BeLike '*50 is black and 900 is white*'
    }

    It 'leaves bright 16-bit and dark 8-bit images as they are' {
        New-Row 0, 32768 -SampleType UInt16 | Show-FilterImage 6>&1 | Should -Be ' +'
        New-Row 0, 9 | Show-FilterImage 6>&1 | Should -Be '  '
    }
}
