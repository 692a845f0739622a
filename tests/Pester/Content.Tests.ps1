BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    $file = Get-Reference rgb.png
    $bytes = [IO.File]::ReadAllBytes($file)
    $base64 = [Convert]::ToBase64String($bytes)
    $expected = Import-FilterImage $file | Format-Samples
}

Describe "A file's content as input" {
    It 'gives one image when it comes as <Way>' -ForEach @(
        @{ Way = 'one array'; Read = { , $bytes | Import-FilterImage } }
        @{ Way = 'single bytes'; Read = { $bytes | Import-FilterImage } }
        @{ Way = 'an argument'; Read = { Import-FilterImage -InputObject $bytes } }
        @{ Way = 'an argument by position'; Read = { Import-FilterImage $bytes } }
        @{ Way = "Get-Content's bytes"; Read = { Get-Content -LiteralPath $file -AsByteStream | Import-FilterImage } }
        @{ Way = "Get-Content's array"; Read = { Get-Content -LiteralPath $file -AsByteStream -Raw | Import-FilterImage } }
        @{ Way = "Get-Content's pieces"; Read = { Get-Content -LiteralPath $file -AsByteStream -ReadCount 1000 | Import-FilterImage } }
        @{ Way = 'a stream'; Read = { [IO.MemoryStream]::new($bytes) | Import-FilterImage } }
        @{ Way = 'a stream that was just written'; Read = { $stream = [IO.MemoryStream]::new(); $stream.Write($bytes); $stream | Import-FilterImage } }
        @{ Way = 'a data URI'; Read = { "data:image/png;base64,$base64" | Import-FilterImage } }
        @{ Way = 'a data URI by position'; Read = { Import-FilterImage "data:image/png;base64,$base64" } }
        @{ Way = 'a data URI in percent signs'; Read = { "data:image/png,$(-join $bytes.ForEach({ '%{0:X2}' -f $_ }))" | Import-FilterImage } }
    ) {
        $images = @(& $Read)
        $images.Count | Should -Be 1
        $images[0] | Format-Samples | Should -Be $expected
    }

    It 'keeps the files of one Get-Content apart, and their names' {
        $grey = Get-Reference grey.png
        (Get-Content -LiteralPath $file, $grey, $grey -AsByteStream | Invoke-MinFilter).Name | Should -Be rgb.png, grey.png, grey.png
        (Get-Content -LiteralPath $file, $grey, $grey -AsByteStream -Raw | Invoke-MinFilter).Name | Should -Be rgb.png, grey.png, grey.png
    }

    It 'warns where loose bytes hold a second <_> file' -ForEach png, jpg, gif, tif, webp, bmp {
        $one = [IO.File]::ReadAllBytes((Import-FilterImage $file | Export-FilterImage (Join-Path $TestDrive "one.$_") -NoMetadata -PassThru -WarningAction Ignore).FullName)
        ($one + $one | Import-FilterImage 3>&1)[0].Message | Should -BeLike '*several files*'
        $one | Import-FilterImage 3>&1 | Should -BeOfType OrderFilters.FilterImage
    }

    It 'has the limits and errors of a file' {
        Assert-Error FileCutShort '*cut short*' { $bytes[0..500] | Import-FilterImage }
        Assert-Error NotAnImage '*' { , [byte[]] (1..40) | Import-FilterImage }
        Assert-Error ImageTooLarge '*limit*' { , $bytes | Import-FilterImage -MaximumPixels 10 }
        Assert-Error ReadFailed '*closed*' { $stream = [IO.MemoryStream]::new($bytes); $stream.Dispose(); $stream | Import-FilterImage }
    }

    It 'is never echoed by an error' {
        foreach ($text in "data:image/png;base64,$($base64.Substring(0, 400))", "data:image/png;base64,$base64!", $base64) {
            $failures = @($text | Import-FilterImage 2>&1; Invoke-MinFilter $text 2>&1)
            $failures.Count | Should -Be 2
            "$($failures | ForEach-Object { $_; $_.TargetObject; $_.CategoryInfo; $_.Exception })" | Should -Not -Match 'iVBOR'
        }
    }
}

Describe 'ConvertFrom-FilterImage' {
    It 'gives what Export-FilterImage writes, as one array' {
        $path = Join-Path (New-TestFolder) out.jpg
        $file | Export-FilterImage $path -Quality 70
        $results = @(ConvertFrom-FilterImage $file -Format Jpeg -Quality 70)
        $results.Count | Should -Be 1
        [Convert]::ToBase64String($results[0]) | Should -Be ([Convert]::ToBase64String([IO.File]::ReadAllBytes($path)))
    }

    It 'gives text that comes back in' {
        $uri = ConvertFrom-FilterImage $file -As DataUri
        $uri | Should -Be "data:image/png;base64,$(ConvertFrom-FilterImage $file -As Base64)"
        $uri | Import-FilterImage | Format-Samples | Should -Be $expected
    }

    It 'warns of what the format cannot hold' {
        "$(New-Row 1, 2, 3, 4 -Channels 4 | ConvertFrom-FilterImage -Format Jpeg 3>&1 | Select-Object -First 1)" | Should -BeLike '*alpha*'
    }

    It 'gives an ImageSharp image of <Pixel> that comes back the same' -ForEach @(
        @{ Type = 'Byte'; Channels = 1; Pixel = 'L8' }
        @{ Type = 'Byte'; Channels = 3; Pixel = 'Rgb24' }
        @{ Type = 'UInt16'; Channels = 2; Pixel = 'La32' }
        @{ Type = 'UInt16'; Channels = 4; Pixel = 'Rgba64' }
        @{ Type = 'Single'; Channels = 4; Pixel = 'RgbaVector' }
    ) {
        $samples = 1..(12 * $Channels)
        $sharp = New-FilterImage 3 2 -Channels $Channels -FrameCount 2 -SampleType $Type -Samples $samples | ConvertFrom-FilterImage -As ImageSharp
        $sharp.GetType().GenericTypeArguments[0].Name | Should -Be $Pixel
        $back = $sharp | Import-FilterImage
        $back | Format-Samples | Should -Be "$samples"
        $back.DpiX | Should -BeNullOrEmpty
    }
}
