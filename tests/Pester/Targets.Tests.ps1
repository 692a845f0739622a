BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1

    function Add-Source([string[]] $Path, [string] $From = 'rgb.png') {
        $Path | ForEach-Object { Import-FilterImage (Get-Reference $From) | Export-FilterImage $_ }
    }

    function Add-Link([string] $Path, [string] $Target) {
        $null = [IO.File]::CreateSymbolicLink((Join-Path $PWD $Path), $Target)
    }
}

Describe 'The targets of an export' {
    BeforeEach {
        Push-Location -LiteralPath (New-TestFolder)
    }

    AfterEach {
        Pop-Location
    }

    It 'are one file if a link makes them so' -Skip:$IsWindows {
        Add-Source in/a.png
        Add-Source in/b.png -From grey.png
        $null = New-Item out -ItemType Directory
        Add-Link out/b.png a.png
        Assert-Error DuplicateTarget '*b.png was not written*a.png*' { Get-ChildItem in | Export-FilterImage -Destination out -Force }
        Assert-FilterImage out/a.png -Reference in/a.png
    }

    It 'are one file if the disk takes <First> and <Second> as one' -ForEach @(
        @{ First = 'a'; Second = 'A' }
        @{ First = "caf`u{e9}"; Second = "cafe`u{301}" }
    ) {
        Add-Source "x/$First.png"
        Add-Source "y/$Second.png" -From grey.png
        $areOne = [IO.File]::Exists((Join-Path $PWD x "$Second.png"))
        Get-ChildItem x, y | Export-FilterImage -Destination out -Force -ErrorAction SilentlyContinue -ErrorVariable problems
        "$($problems.FullyQualifiedErrorId -replace ',.*')" | Should -Be ($areOne ? 'DuplicateTarget' : '')
        @(Get-ChildItem out).Count | Should -Be ($areOne ? 1 : 2)
        Assert-FilterImage "out/$First.png" -Reference "x/$First.png"
    }

    It 'stay apart if they are hard links, since each name gets a new file' -Skip:$IsWindows {
        Add-Source a.png
        $null = New-Item b.png -ItemType HardLink -Target (Convert-Path a.png)
        Get-ChildItem | Invoke-MinFilter -Size 9 | Export-FilterImage -Destination . -Force -ErrorAction Stop
        Assert-FilterImage a.png, b.png -Reference (Get-Reference min-rgb-9.png)
    }

    It 'are not filtered again when the destination is named through a link' -Skip:$IsWindows {
        Add-Source scans/a.png, scans/b.png
        $null = New-Item scans/flat, scans/tree -ItemType Directory
        Add-Link flat scans/flat
        Add-Link tree scans/tree
        Get-ChildItem scans -Recurse | Invoke-MinFilter -Size 9 | Export-FilterImage -Destination flat -Suffix _x -ErrorAction Stop
        Get-ChildItem scans/flat -Name | Should -Be a_x.png, b_x.png
        Remove-Item scans/flat/*
        1, 2 | ForEach-Object { Get-ChildItem scans -Recurse | Export-FilterImage -Destination tree -RelativeTo scans -Force -ErrorAction Stop }
        Get-ChildItem scans/tree -Recurse -Name | Should -Be a.png, b.png
    }

    It 'are the sources when the destination is a link to their folder' -Skip:$IsWindows {
        Add-Source scans/a.png, scans/deep/b.png
        Add-Link view scans
        Get-ChildItem scans -Recurse | Invoke-MinFilter -Size 9 | Export-FilterImage -Destination view -RelativeTo view -Force -ErrorAction Stop
        Assert-FilterImage scans/a.png, scans/deep/b.png -Reference (Get-Reference min-rgb-9.png)
    }

    It 'clash with advice that can help' {
        Add-Source in/a.png, in/a.tif
        Assert-Error DuplicateTarget '*this file. Rename one of them, or use separate calls with a -Suffix for each.' {
            Get-ChildItem in | Export-FilterImage -Destination out -RelativeTo in -Format Bmp
        }
        Assert-Error DuplicateTarget '*the same file*' { 'in/a.png', 'in/a.png' | Export-FilterImage -Destination twice }
    }

    It 'are explained to someone who gives a folder as -Path' {
        Assert-Error UnknownExtension '*Export-FilterImage -Destination out/' { New-Row 1 | Export-FilterImage out/ } -Terminating
        $null = New-Item 'my scans' -ItemType Directory
        Assert-BadParameter "*Export-FilterImage -Destination 'my scans'" { New-Row 1 | Export-FilterImage 'my scans' }
        "$(New-Row 1 | Export-FilterImage a.png/ 3>&1)" | Should -BeLike '*-Destination a.png/'
        Test-Path a.png -PathType Leaf | Should -BeTrue
    }

    It 'are explained to someone who gives a file as -Destination' {
        Add-Source a.png
        Assert-BadParameter '*Export-FilterImage -Path a.png' { 'a.png' | Export-FilterImage -Destination a.png }
        "$('a.png' | Export-FilterImage -Destination x.png 3>&1)" | Should -BeLike '*folder*Export-FilterImage -Path x.png'
        'x.png/a.png' | Should -Exist
        'x.png', 'y.png/' | ForEach-Object { 'a.png' | Export-FilterImage -Destination $_ -Force 3>&1 } | Should -BeNullOrEmpty
    }
}
