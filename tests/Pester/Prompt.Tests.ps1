BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    $file = Get-Reference grey.png

    function Get-Warning([scriptblock] $Command) {
        "$(& $Command 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] })"
    }

    function Get-Weighted($Weight) {
        Invoke-MedianFilter $file -Weight $Weight -WarningAction SilentlyContinue | Format-Samples
    }

    function Get-Shape($Vertex) {
        New-FilterWindow -Vertex $Vertex | Out-String
    }
}

Describe "A copy of an image's properties" {
    It 'never stands for the source file, after <Way>' -ForEach @(
        @{ Way = 'Select-Object *'; Copy = { $_ | Select-Object * } }
        @{ Way = 'Select-Object Path'; Copy = { $_ | Select-Object Path } }
        @{ Way = 'CSV'; Copy = { $_ | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Way = 'JSON'; Copy = { $_ | ConvertTo-Json | ConvertFrom-Json } }
    ) {
        $properties = Invoke-MinFilter $file -Size 15 | ForEach-Object $Copy
        Assert-Error UnsupportedInput '*copy of an image*' { $properties | Import-FilterImage }
    }

    It "is not a user's own row with a column <_>" -ForEach SampleType, FrameCount, DpiX {
        [pscustomobject] @{ Path = $file; $_ = 300 } | Import-FilterImage | Assert-FilterImage -Reference $file
    }
}

Describe 'The usual slips' {
    It 'get the right command' {
        Assert-BadParameter '*Invoke-MedianFilter a.png -Size 5' { Invoke-MedianFilter a.png 5 }
        Assert-BadParameter '*Invoke-MedianFilter a.png -Size 5' { Invoke-MedianFilter 5 a.png }
        Assert-BadParameter '*Invoke-MinFilter -Size 7,3' { $file | Invoke-MinFilter 7, 3 }
        Assert-BadParameter '*-Operation Open' { Invoke-MorphologyFilter a.png Open }
        Assert-BadParameter '*Export-FilterImage*' { Invoke-MinFilter a.png b.png }
    }

    It 'include an image given as a path' {
        Assert-Error UnsupportedInput '*-InputObject*' { Invoke-MinFilter -Path (Import-FilterImage $file) }
    }
}

Describe 'A setting that can do nothing' {
    It 'draws a warning' {
        Get-Warning { Invoke-MinFilter $file -Radius 0.5 } | Should -BeLike '*-Radius 0.5*'
        Get-Warning { New-FilterWindow -Diamond 0.5 } | Should -BeLike '*one pixel*'
        Get-Warning { New-FilterImage 3 3 -SampleType Single -Fill 0.5 | Invoke-NoisePeakFilter -Gap 20 } | Should -BeLike '*-Gap 20*0 to 1*'
        Get-Warning { Invoke-NoisePeakFilter $file -Gap 300 } | Should -BeLike '*-Gap 300*'
        Get-Warning { Invoke-MedianFilter $file -Size 3, 3, 3 } | Should -BeLike '*only one frame*'
    }

    It 'is told from one that can' {
        Get-Warning { New-FilterImage 3 3 -SampleType Single -Fill 500 | Invoke-NoisePeakFilter -Gap 20 | Invoke-MinFilter -Radius 1 } | Should -BeNullOrEmpty
    }
}

Describe 'New-FilterImage' {
    It 'warns when Single rounds <_>' -ForEach 1700000001, 1234567.89, 1e39, 1e-50 {
        $value = $_
        Get-Warning { New-Row $value -SampleType Single } | Should -BeLike '*rounded*'
        Get-Warning { New-FilterImage 1 1 -SampleType Single -Fill $value } | Should -BeLike '*rounded*'
    }

    It 'says nothing of ordinary fractions' {
        Get-Warning { New-Row 0.1, (1 / 3), 16777216, 21.53, ([double]::NaN) -SampleType Single } | Should -BeNullOrEmpty
    }

    It 'places a blank sample' {
        Assert-BadParameter '*index 1*' { New-FilterImage 3 1 -Samples '1', '', '3' }
    }
}

Describe 'Weights' {
    BeforeAll {
        $cross = Get-Weighted ((0, 1, 0), (1, 1, 1), (0, 1, 0))
        $peak = Get-Weighted ((0, 2, 0), (2, 3, 2), (0, 2, 0))
    }

    It 'are read as a mask is' {
        Get-Weighted '010', '111', '010' | Should -Be $cross
        Get-Weighted '.#.', '###', '.#.' | Should -Be $cross
        Get-Weighted '020', '232', '020' | Should -Be $peak
    }

    It 'warn where digits may be one number' {
        Get-Warning { Invoke-MedianFilter $file -Weight '121', '242', '121' } | Should -BeLike "*'1 2 1'*"
        Get-Warning { Invoke-MedianFilter $file -Weight 010, 111, 010 } | Should -BeLike '*without quotes*'
        @(Get-Warning { Invoke-MedianFilter $file -Weight '1 1' | Invoke-MedianFilter -Weight 010, 111 | Invoke-MedianFilter -Weight '1 1' }) -like '*without quotes*' |
            Should -HaveCount 1
        Get-Warning { Invoke-MedianFilter ($file | Get-Item) -Weight 010, 111, 010 } | Should -BeLike '*without quotes*'
        Get-Weighted '121', '242', '121' | Should -Be (Get-Weighted ((, 121), (, 242), (, 121)))
        Get-Warning { Invoke-MedianFilter $file -Weight '010', '111', '010' } | Should -BeNullOrEmpty
    }

    It 'may have a header, comments and decimal commas' {
        Get-Weighted '# A peak', '"A";"B";"C"', '0;2,0;0 # top', '#', '"2";"3,0";"2"', '0;2;0' | Should -Be $peak
        Get-Weighted ('A;B;C', '0;2,0;0', '2;3;2', '0;2;0' | ConvertFrom-Csv -Delimiter ';') | Should -Be $peak
    }

    It 'place a blank cell' {
        Assert-BadParameter '*row 2*Column 3 is blank*' { Get-Weighted ('A,B,C', '1,1,1', '1,1,' | ConvertFrom-Csv) }
    }
}

Describe 'Vertices' {
    BeforeAll {
        $points = (0, 0), (6.5, 2.25), (0.5, 4)
        $expected = Get-Shape $points
    }

    It 'come back from Export-Csv under de-DE, with <_> between the cells' -ForEach ',', ';' {
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'de-DE'
            $lines = $points | ForEach-Object { [pscustomobject] @{ Y = $_[1]; X = $_[0] } } | ConvertTo-Csv -Delimiter $_
        }
        finally {
            [cultureinfo]::CurrentCulture = $culture
        }

        Get-Shape $lines | Should -Be $expected
        Get-Shape ($lines | ConvertFrom-Csv -Delimiter $_) | Should -Be $expected
    }

    It 'may have a header and comments' {
        Get-Shape "# A sail`neast north`n0 0`n6.5 2.25 # the tip`n0.5 4" | Should -Be $expected
    }

    It 'place a blank cell' {
        Assert-BadParameter '*point 2*Y is blank*' { Get-Shape ('X,Y', '0,0', '5,', '0,4' | ConvertFrom-Csv) }
    }
}
