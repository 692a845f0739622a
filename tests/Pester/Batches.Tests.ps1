BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1

    function New-Session([string] $Script) {
        $session = [powershell]::Create()
        $null = $session.AddCommand('Import-Module').AddArgument($Manifest).Invoke()
        $session.Commands.Clear()
        $session.AddScript($Script)
    }
}

Describe 'A pipeline of files' {
    BeforeEach {
        Push-Location -LiteralPath (New-TestFolder)
        $null = New-Item in, out -ItemType Directory
        1..9 | ForEach-Object { Copy-Item -LiteralPath (Get-Reference rgb.png) "in/$_.png" }
    }

    AfterEach {
        Pop-Location
    }

    It 'reports results, errors and warnings in the order of the files' {
        Set-Content in/3.png, out/2.jpg, out/7.jpg 'words'
        Copy-Item -LiteralPath (Get-Reference rgba.png) in/5.png
        New-Row 1 | Export-FilterImage in/6.png -Force
        $messages = & { Get-ChildItem in | Invoke-MinFilter | Invoke-NoisePeakFilter | Export-FilterImage -Destination out -Format Jpeg -PassThru } *>&1
        $messages | ForEach-Object { $_.FullyQualifiedErrorId ? $_.FullyQualifiedErrorId -replace ',.*' : $_.Name ?? 'warning' } |
            Should -Be 1.jpg, FileExists, NotAnImage, 4.jpg, warning, 5.jpg, WindowLargerThanImage, FileExists, 8.jpg, 9.jpg
    }

    It 'writes all files before an error that stops it, and none after' {
        Set-Content out/5.png 'words'
        { Get-ChildItem in | Invoke-MinFilter | Export-FilterImage -Destination out -ErrorAction Stop } | Should -Throw '*5.png*'
        Set-Content in/4.png 'words'
        { Get-ChildItem in | Invoke-MinFilter -ErrorAction Stop | Export-FilterImage -Destination other } | Should -Throw '*4.png*'
        Get-ChildItem out -Name -Force | Should -Be 1.png, 2.png, 3.png, 4.png, 5.png
        Get-ChildItem other -Name -Force | Should -Be 1.png, 2.png, 3.png
    }

    It 'writes no more files than Select-Object takes' {
        $null = Get-ChildItem in | Invoke-MinFilter | Export-FilterImage -Destination out -PassThru | Select-Object -First 3
        Get-ChildItem out -Name -Force | Should -Be 1.png, 2.png, 3.png
        Get-ChildItem in | Select-Object -First 3 | Invoke-MinFilter | Export-FilterImage -Destination other
        Get-ChildItem other -Name -Force | Should -Be 1.png, 2.png, 3.png
    }

    It 'passes over a file in the destination that is still being written' {
        Set-Content out/.orderfilters-abc.tmp 'half a picture'
        Get-ChildItem in, out -Force | Invoke-MinFilter -ErrorAction Stop | Export-FilterImage -Destination out
        (Get-ChildItem out -Filter *.png).Count | Should -Be 9
    }

    It 'finishes each file before the next <Source>' -ForEach @(
        @{ Source = 'of a listing'; Run = { Get-ChildItem in | Where-Object $note | Invoke-MinFilter | Export-FilterImage -Destination out } }
        @{ Source = 'of an array'; Run = { @(Get-ChildItem in) | Where-Object $note | Invoke-MinFilter | Export-FilterImage -Destination out } }
    ) {
        $seen = @{}
        $note = { $seen[$_.Name] = Test-Path out/8.png; $true }
        & $Run
        $seen['9.png'] | Should -BeTrue
        Assert-FilterImage out/* -Reference (Invoke-MinFilter in/1.png)
    }

    It 'finishes each file before a script upstream goes on' {
        $written = [Collections.Generic.List[bool]]::new()
        Get-ChildItem in | ForEach-Object { $_; $written.Add((Test-Path "out/$($_.Name)")); Remove-Item $_ } | Invoke-MinFilter | Export-FilterImage -Destination out
        $written | Should -Be (@($true) * 9)
    }

    It 'finishes each file before it waits on a queue' {
        $queue = [Collections.Concurrent.BlockingCollection[object]]::new()
        Get-ChildItem in | ForEach-Object { $queue.Add($_) }
        $queue.CompleteAdding()
        $seen = @{}
        $queue.GetConsumingEnumerable() | Where-Object { $seen[$_.Name] = Test-Path out/8.png; $true } | Invoke-MinFilter | Export-FilterImage -Destination out
        $seen['9.png'] | Should -BeTrue
    }

    It 'disposes no image that the caller can still reach' {
        $images = Import-FilterImage in/*
        $images | Import-FilterImage | Invoke-MinFilter | Export-FilterImage -Destination out
        $images | Invoke-MinFilter -OutVariable kept | Export-FilterImage -Destination other
        $images | Assert-FilterImage -Reference in/1.png
        $kept | Assert-FilterImage -Reference out/1.png
    }

    It 'leaves no file open once its object is emitted' {
        $closed = { [IO.File]::Open($_, 'Open', 'ReadWrite', 'None').Dispose(); $_ }
        (Import-FilterImage in/* | ForEach-Object Path | ForEach-Object $closed).Count | Should -Be 9
        (Import-FilterImage in/* | Export-FilterImage -Destination out -PassThru | ForEach-Object $closed).Count | Should -Be 9
    }
}

Describe 'Long work' {
    It 'shows progress, and stops when told to' {
        $session = New-Session '$noise = New-FilterImage 3000 3000 -SampleType UInt16 | Add-FilterImageNoise -Probability 1
            $noise | Invoke-MedianFilter -Size 301 -Algorithm GilWerman -ThreadCount 1'
        $running = $session.BeginInvoke()
        while (-not $running.IsCompleted -and -not $session.Streams.Progress.Where({ $_.Activity -eq 'Invoke-MedianFilter' })) {
            Start-Sleep -Milliseconds 20
        }

        $session.Stop()
        $session.InvocationStateInfo.State | Should -Be Stopped
        $session.Streams.Progress[-1].PercentComplete | Should -BeIn (0..99)
        $session.Streams.Error | Should -BeNullOrEmpty
        $session.Dispose()
    }

    It 'counts the files of a long batch' {
        $session = New-Session '$file = $args[0]; 1..3 | ForEach-Object { $file; Start-Sleep -Milliseconds 300 } | Import-FilterImage'
        $null = $session.AddArgument((Get-Reference grey.png)).Invoke()
        $session.Streams.Progress.StatusDescription | Should -Contain 'File 3: grey.png'
        $session.Streams.Progress[-1].RecordType | Should -Be Completed
        $session.Dispose()
    }

    It 'keeps memory flat over 1,000 images that nobody disposes' {
        $image = New-FilterImage 2000 1000
        1..200 | ForEach-Object { $image } | Invoke-MinFilter | Out-Null
        $before = [Environment]::WorkingSet
        1..1000 | ForEach-Object { $image } | Invoke-MinFilter | Out-Null
        ([Environment]::WorkingSet - $before) / 1MB | Should -BeLessThan 300
    }
}

Describe 'A new process' {
    It 'imports the module first in parallel runspaces' {
        $script = {
            $manifest, $source, $expected = $args
            1..4 | ForEach-Object -ThrottleLimit 4 -Parallel {
                Import-Module $using:manifest
                (Invoke-MedianFilter $using:source -Size 5 | Compare-FilterImage -Reference $using:expected).Equal
            }
        }
        Invoke-Pwsh -CommandWithArgs "$script" $Manifest (Get-Reference rgb.png) (Get-Reference median-rgb-5.png) 2>&1 | Should -Be True, True, True, True
    }

    It 'takes the images of an ImageSharp that was loaded <_>, and keeps its own codecs apart' -ForEach before, after {
        $script = {
            $manifest, $library, $source, $order = $args
            if ($order -eq 'before') { Add-Type -LiteralPath $library }
            Import-Module $manifest
            $own = Import-FilterImage $source
            Add-Type -LiteralPath $library
            ([SixLabors.ImageSharp.Image]::Load($source) | Compare-FilterImage -Reference $own).Equal
            @([Runtime.Loader.AssemblyLoadContext]::Default.Assemblies.Location -match 'codecs').Count
        }
        $library = Copy-Item -LiteralPath (Join-Path $Root artifacts bin OrderFilters.Commands release SixLabors.ImageSharp.dll) (New-TestFolder) -PassThru
        Invoke-Pwsh -CommandWithArgs "$script" $Manifest $library.FullName (Get-Reference rgb.png) $_ 2>&1 | Should -Be True, 0
    }
}
