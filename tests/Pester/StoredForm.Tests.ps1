BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1

    function Copy-ThroughXml($Value) {
        [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Value))
    }
}

Describe 'Images and windows outside the process' {
    It 'keeps <_> whole' -ForEach rgba.png, grey16.tif, float.tif, pages.tif {
        $image = Import-FilterImage (Get-Reference $_)
        $copy = Copy-ThroughXml $image
        $copy | Should -BeOfType OrderFilters.FilterImage
        $copy.Path | Should -Be $image.Path
        $copy | Assert-FilterImage -Reference $image
    }

    It 'keeps them inside other objects' {
        $copy = Copy-ThroughXml ([pscustomobject] @{ Image = New-Row 1, 2; Window = New-FilterWindow -Radius 3 })
        $copy.Image | Format-Samples | Should -Be '1 2'
        "$($copy.Window)" | Should -Be "$(New-FilterWindow -Radius 3)"
    }

    It 'takes less room than the samples' {
        $photo = Import-FilterImage (Join-Path $Photos coffee.png)
        [Management.Automation.PSSerializer]::Serialize($photo).Length | Should -BeLessThan $photo.ToArray().Length
    }

    It 'keeps the samples out of JSON and CSV' {
        New-Row 1 | ConvertTo-Json | Should -Not -Match StoredForm
        "$(New-Row 1 | ConvertTo-Csv)" | Should -Not -Match StoredForm
    }

    It 'opens what version 1 stored' {
        $stored = Import-Clixml -LiteralPath (Get-Reference stored-version-1.clixml)
        $stored.Image | Format-Samples | Should -Be ((0..23 | ForEach-Object { $_ * 2849 }) -join ' ')
        $stored.Image.Width, $stored.Image.Height, $stored.Image.Channels, $stored.Image.FrameCount, $stored.Image.DpiX | Should -Be 3, 2, 2, 2, 300
        $stored.Image.Name | Should -Be page.tif
        $stored.Window.Count, $stored.Window.GetWeight(-1, 0), $stored.Window.GetWeight(1, 1) | Should -Be 7, 1, 4
    }

    It 'goes to a job and back, though the job gets them before it has the module' {
        $job = Start-Job -ArgumentList $Manifest, (Import-FilterImage (Get-Reference grey16.tif) | Invoke-MinFilter -Size 1), (New-FilterWindow -Radius 6) {
            param($Manifest, $Image, $Window)
            Import-Module $Manifest
            $Image | Invoke-MedianFilter -Window $Window
        }
        $result = Receive-Job $job -Wait -AutoRemoveJob -ErrorAction Stop
        $result | Should -BeOfType OrderFilters.FilterImage
        $result | Assert-FilterImage -Reference (Get-Reference median-grey16-disk6.tif)
    }

    It 'goes to a session that, like one over SSH, knows only the default type data' {
        $runspace = [runspacefactory]::CreateOutOfProcessRunspace([Management.Automation.Runspaces.TypeTable]::LoadDefaultTypeFiles())
        $runspace.Open()
        try {
            $session = [powershell]::Create($runspace).AddScript('Import-Module $args[0]; $args[1] | Invoke-MedianFilter -Window $args[2]')
            $image = Copy-ThroughXml (Import-FilterImage (Get-Reference grey16.tif))
            $result = $session.AddArgument($Manifest).AddArgument($image).AddArgument((New-FilterWindow -Radius 6)).Invoke()[0]
            $result | Assert-FilterImage -Reference (Get-Reference median-grey16-disk6.tif)
            ([OrderFilters.FilterImage] $result).GetPixel(0, 0) | Should -BeOfType ushort
        }
        finally {
            $runspace.Dispose()
        }
    }

    It 'refuses <What>, and does not fall back to the source file' -ForEach @(
        @{ What = 'a later version'; Change = { $bytes[4] = 3 }; Message = '*version 3*Update*' }
        @{ What = 'damage'; Change = { $bytes[-9] = $bytes[-9] -bxor 1 }; Message = '*damaged*' }
    ) {
        $image = Import-FilterImage (Get-Reference grey.png)
        $bytes = $image.StoredForm
        & $Change
        $xml = [Management.Automation.PSSerializer]::Serialize($image) -replace '(?<=<BA N="StoredForm">)[^<]*', [Convert]::ToBase64String($bytes)
        Assert-Error StoredFormUnreadable $Message { [Management.Automation.PSSerializer]::Deserialize($xml) | Invoke-MinFilter }
    }

    It 'refuses an image that was disposed before it was stored' {
        $image = Import-FilterImage (Get-Reference grey.png)
        $image.Dispose()
        Assert-Error StoredFormUnreadable '*disposed*' { Copy-ThroughXml $image | Invoke-MinFilter }
    }
}
