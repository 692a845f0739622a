BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    $flat = New-FilterImage 4 3 -Fill 10
    $spotted = New-FilterImage 4 3 -Samples 10, 10, 10, 10, 10, 12, 10, 10, 10, 10, 10, 50

    function Get-Names([string] $Folder) {
        "$(Get-ChildItem -LiteralPath $Folder -Recurse -File -Name | Sort-Object)".Replace('\', '/')
    }
}

Describe 'Checks over files' {
    BeforeEach {
        Push-Location -LiteralPath (New-TestFolder)
        'shots/a.png', 'shots/sub/a.png', 'expected/a.png', 'expected/b.png', 'expected/sub/a.png' | ForEach-Object { $flat | Export-FilterImage $_ }
        $spotted | Export-FilterImage shots/b.png
    }

    AfterEach {
        Pop-Location
    }

    Context 'A reference folder' {
        It 'pairs each image with the file of its name' {
            $results = Compare-FilterImage shots/*.png -Reference expected -DifferencePath changes
            "$($results.Name) $($results.Equal)" | Should -Be 'a.png b.png True False'
            Get-Names changes | Should -Be 'b.difference.png'
        }

        It 'keeps sub-folders with -RelativeTo, checks all images, and throws once' {
            $spotted | Export-FilterImage shots/sub/a.png -Force
            $flat | Export-FilterImage shots/new.png
            Set-Content shots/bad.png 'no image'
            Assert-Error AssertionFailed '4 of 5 images failed.*b.png*2 of 12*bad.png*new.png*does not exist*-Update*sub?a.png*2 of 12*' -Terminating {
                Get-ChildItem shots -Recurse -File | Sort-Object FullName | Assert-FilterImage -Reference expected -RelativeTo shots -DifferencePath out
            }
            Get-Names out | Should -Be 'b.actual.png b.difference.png new.actual.png sub/a.actual.png sub/a.difference.png'
        }

        It 'reports a missing reference, and goes on' {
            Remove-Item expected/a.png
            Assert-Error ReferenceNotFound '*expected?a.png*' { Compare-FilterImage shots/*.png -Reference expected }
            (Compare-FilterImage shots/*.png -Reference expected -ErrorAction Ignore).Name | Should -Be b.png
        }

        It 'reports a reference whose image is gone, and fails for any without an image under -RequireAll' {
            Assert-FilterImage shots/a.png -Reference expected 3>&1 | Should -BeNullOrEmpty
            Assert-Error AssertionFailed 'No image arrived for 1 reference*: b.png.' { Assert-FilterImage shots/a.png -Reference expected -RequireAll } -Terminating
            Remove-Item shots/b.png
            Assert-FilterImage shots/a.png -Reference expected 3>&1 | Should -BeLike 'No image arrived for 1 reference*: b.png.*'
        }

        It 'refuses images that it cannot pair' {
            Assert-Error UnnamedImage '*no name*' { $flat | Assert-FilterImage -Reference expected -WarningAction Ignore } -Terminating
            Assert-Error OutsideRelativeTo '*' { Compare-FilterImage shots/a.png -Reference expected -RelativeTo shots/sub -WarningAction Ignore }
            Assert-BadParameter 'RelativeTo needs a folder*' { $flat | Assert-FilterImage -Reference expected/a.png -RelativeTo shots }
        }

        It 'is recorded by -Update, but never over the sources or twice' {
            Get-ChildItem shots -Recurse -File | Assert-FilterImage -Reference fresh -RelativeTo shots -Update
            Get-Names fresh | Should -Be 'a.png b.png sub/a.png'
            Assert-Error DuplicateTarget '*-RelativeTo*' { Get-ChildItem shots -Recurse -File | Assert-FilterImage -Reference flat/ -Update } -Terminating
            Assert-Error DuplicateTarget '*own source*' { Invoke-MinFilter shots/b.png | Assert-FilterImage -Reference shots -Update } -Terminating
        }
    }

    Context 'What a check writes' {
        It 'is nothing under -WhatIf' {
            (Compare-FilterImage shots/b.png -Reference expected/b.png -DifferencePath out/d.png -ReportPath out/r.html -WhatIf).DifferentPixels | Should -Be 2
            { Assert-FilterImage shots/b.png -Reference expected/b.png -DifferencePath out/d.png -ReportPath out/r.html -WhatIf } | Should -Throw '*2 of 12*'
            'out' | Should -Not -Exist
        }

        It 'never replaces an image or a reference under another name' -Skip:$IsWindows {
            $null = New-Item -ItemType SymbolicLink view -Target (Convert-Path expected)
            $null = New-Item -ItemType SymbolicLink d.actual.png -Target (Convert-Path expected/b.png)
            $null = New-Item -ItemType SymbolicLink r.html -Target (Convert-Path shots/b.png)
            Assert-Error DuplicateTarget '*images compared*' { Compare-FilterImage shots/b.png -Reference expected/b.png -DifferencePath view/b.png -Force }
            Assert-Error DuplicateTarget '*images compared*' { Compare-FilterImage shots/b.png -Reference expected/b.png -ReportPath r.html -Force } -Terminating
            { Assert-FilterImage shots/b.png -Reference expected/b.png -DifferencePath d.png -Force } | Should -Throw '*actual image was not saved*images compared*'
            Assert-FilterImage expected/b.png -Reference $flat
            Assert-FilterImage shots/b.png -Reference $spotted
        }

        It 'never replaces an input or a reference whose turn is still to come' {
            $null = Compare-FilterImage shots/a.png, shots/b.png -Reference $flat -DifferencePath shots/b.png -Force -ErrorAction Ignore
            Assert-Error DuplicateTarget '*reference folder*' { Compare-FilterImage shots/b.png -Reference expected -DifferencePath expected/a.png -Force }
            Assert-FilterImage shots/b.png -Reference $spotted
            Assert-FilterImage expected/a.png -Reference $flat
        }

        It 'keeps a file that only has the name of the saved image' {
            $flat | Export-FilterImage d.actual.png
            { $spotted | Assert-FilterImage -Reference $flat -DifferencePath d.png } | Should -Throw '*actual image was not saved*-Force*'
            Assert-FilterImage d.actual.png -Reference $flat
        }
    }

    Context 'The report' {
        It 'has the failures first, each with its three pictures, and needs no other file' {
            Set-Content shots/c.png 'no image'
            Assert-Error AssertionFailed '2 of 3 images failed*Report: *r.html' { Assert-FilterImage shots/*.png -Reference expected -ReportPath r.html -DifferencePath out } -Terminating
            $page = Get-Content r.html -Raw
            $page | Should -BeLike '*2 failed, 1 passed*<h2*b.png*2 of 12 pixels*<h2*c.png*Passed*a.png*'
            [regex]::Matches($page, '(?:src|href)="(?!data:|#)|url\(|@import').Count | Should -Be 0
            $pictures = [regex]::Matches($page, 'src="(.*?)"').ForEach({ $_.Groups[1].Value })
            $pictures[0] | Assert-FilterImage -Reference $flat
            $pictures[1] | Assert-FilterImage -Reference $spotted
            ($pictures[2] | Import-FilterImage).GetPixel(3, 2) | Should -Be 255, 0, 0
        }

        It 'keeps the id of a single failure' {
            Assert-Error ImagesNotComparable '*Report: *' { New-Row 1 | Assert-FilterImage -Reference $flat -ReportPath r.html -DifferencePath out/ } -Terminating
            [regex]::Matches((Get-Content r.html -Raw), '<figure').Count | Should -Be 3
        }

        It 'keeps file names text' {
            $name = $IsWindows ? "a&amp;'b.png" : "<img src=x onerror=alert(1)>&amp;'`".png"
            $flat, $spotted | ForEach-Object {
                $_ | Export-FilterImage $name -Force
                $null = Compare-FilterImage -LiteralPath $name -Reference $flat -ReportPath r.html
                $page = Get-Content r.html -Raw
                $page.Contains($name), $page.Contains([Net.WebUtility]::HtmlEncode($name)) | Should -Be $false, $true
            }
        }

        It 'replaces another page only with -Force' {
            Set-Content r.html '<p>Mine</p>'
            Assert-Error FileExists '*-Force*' { $flat | Assert-FilterImage -Reference $flat -ReportPath r.html } -Terminating
            $flat | Assert-FilterImage -Reference $flat -ReportPath r.html -Force
            Get-Content r.html -Raw | Should -BeLike '*0 failed, 1 passed*'
            Assert-BadParameter 'ReportPath*.html*' { $flat | Assert-FilterImage -Reference $flat -ReportPath r.png }
        }
    }
}
