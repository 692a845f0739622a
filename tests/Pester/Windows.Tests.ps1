BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1

    # The weights over a window's bounds, with a slash between rows.
    filter Format-Window {
        $window = $_
        $(foreach ($y in $window.Top..($window.Top + $window.Height - 1)) {
                -join ($window.Left..($window.Left + $window.Width - 1)).ForEach({ $window.GetWeight($_, $y) })
            }) -join '/'
    }

    function Invoke-InCulture([string] $Name, [scriptblock] $Script) {
        $old = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = $Name
            & $Script
        }
        finally {
            [cultureinfo]::CurrentCulture = $old
        }
    }
}

Describe 'New-FilterWindow' {
    It 'makes <Expected>' -ForEach @(
        @{ Arguments = @{}; Expected = '111/111/111' }
        @{ Arguments = @{ Size = 4, 2 }; Expected = '1111/1111' }
        @{ Arguments = @{ Radius = 2.3 }; Expected = '01110/11111/11111/11111/01110' }
        @{ Arguments = @{ Diamond = 1 }; Expected = '010/111/010' }
        @{ Arguments = @{ Ellipse = 2, 1 }; Expected = '00100/11111/00100' }
        @{ Arguments = @{ Line = 3; Rotation = 90 }; Expected = '1/1/1' }
        @{ Arguments = @{ Line = 5; Rotation = 45 }; Expected = '100/010/001' }
        @{ Arguments = @{ Rectangle = 4, 2 }; Expected = '11111/11111/11111' }
        @{ Arguments = @{ Mask = 1, 0, 1 }; Expected = '101' }
    ) {
        New-FilterWindow @Arguments | Format-Window | Should -Be $Expected
    }

    It 'prints as a picture' {
        (New-FilterWindow -Diamond 1 | Out-String) -replace '\s+', ' ' | Should -BeLike '* . # . # @ # . # . '
    }

    It 'stops for <Message>' -ForEach @(
        @{ Arguments = @{ Mask = '000' }; Message = 'Mask gives an empty window*' }
        @{ Arguments = @{ Mask = '01', '1' }; Message = 'Mask is ragged*' }
        @{ Arguments = @{ Mask = 010, 111, 010 }; Message = 'Mask has the value 10*quotes*' }
        @{ Arguments = @{ Mask = '0 x 1' }; Message = "Mask *row 1*'x' is not a number*" }
        @{ Arguments = @{ Mask = '1,0', '0,1' | ConvertFrom-Csv }; Message = 'Mask has numbers for column names*' }
        @{ Arguments = @{ Ellipse = 3 }; Message = 'Ellipse has 1 number*' }
        @{ Arguments = @{ Vertex = '0,0', '4,5 0,5', '0,3' }; Message = 'Vertex *point 2*' }
        @{ Arguments = @{ Vertex = 0, 0, 4, 0, 0 }; Message = 'Vertex *point 3*1 number*' }
        @{ Arguments = @{ Vertex = 'X;Y', '0;0', '4;0', '0;3' | ConvertFrom-Csv }; Message = "Vertex *no X, only 'X;Y'*-Delimiter*" }
        @{ Arguments = @{ Vertex = 'X,Y', '0,0', '4,', '0,3' | ConvertFrom-Csv }; Message = 'Vertex *point 2*' }
    ) {
        Assert-BadParameter $Message { New-FilterWindow @Arguments }
    }
}

Describe 'Values as people type or load them' {
    It 'reads a mask from <Form>' -ForEach @(
        @{ Form = 'arrays'; Value = (1, 1, 0), (0, 1, 1) }
        @{ Form = 'digits'; Value = '110', '011' }
        @{ Form = 'a drawing'; Value = '##.', '.##' }
        @{ Form = 'a printed window'; Value = '# # .', '. @ #' }
        @{ Form = 'lines with blanks'; Value = '1 1 0', '', '0, 1, 1', ';;' }
        @{ Form = 'one text'; Value = "1`t1`t0`r`n0;1;1`n" }
        @{ Form = 'JSON'; Value = '[[true,true,false],[0,1,1.0]]' | ConvertFrom-Json }
        @{ Form = 'CSV'; Value = '1,1,0', '0,1,1', ',,' | ConvertFrom-Csv -Header a, b, c }
        @{ Form = 'a 2-D array'; Value = & { $grid = [int[, ]]::new(2, 3); $grid[0, 0] = $grid[0, 1] = $grid[1, 1] = $grid[1, 2] = 1; , $grid } }
    ) {
        New-FilterWindow -Mask $Value | Format-Window | Should -Be '110/011'
    }

    It 'reads vertices from <Form>, in any culture' -ForEach @(
        @{ Form = 'pairs'; Value = (0, 0), (4.5, 0), (0, 2.25) }
        @{ Form = 'flat numbers'; Value = 0, 0, 4.5, 0, 0, 2.25 }
        @{ Form = 'strings'; Value = '0,0', ' 4.5, 0', '(0 2.25)' }
        @{ Form = 'one string'; Value = '0,0 4.5,0 0,2.25' }
        @{ Form = 'one string with brackets'; Value = '(0, 0), (4.5, 0), (0, 2.25)' }
        @{ Form = 'hashtables'; Value = @{ X = 0; Y = 0 }, @{ y = 0; x = 4.5 }, @{ X = '0'; Y = '2.25' } }
        @{ Form = 'CSV'; Value = 'name,y,x', 'a,0,0', 'b,0,4.5', 'c,2.25,0', ',,' | ConvertFrom-Csv }
        @{ Form = 'JSON objects'; Value = '[{"x":0,"y":0},{"x":4.5,"y":0},{"x":0,"y":2.25}]' | ConvertFrom-Json }
        @{ Form = 'JSON arrays'; Value = '[[0,0],[4.5,0],[0,2.25],[0,0]]' | ConvertFrom-Json }
        @{ Form = '.NET values'; Value = [Drawing.Point]::new(0, 0), [Numerics.Vector2]::new(4.5, 0), [ValueTuple]::Create(0, 2.25) }
    ) {
        foreach ($culture in 'en-US', 'de-DE') {
            Invoke-InCulture $culture { New-FilterWindow -Vertex $Value -Origin '0,0' } | Format-Window | Should -Be '11111/11100/10000'
        }
    }
}
