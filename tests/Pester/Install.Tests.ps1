BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1

    # Runs a script in a new pwsh for a user whose home is a test folder. Only Linux lets a test move all of a user's folders.
    function Invoke-AsNewUser([string] $HomeFolder, [string] $Script) {
        $variables = @{ HOME = $HomeFolder; XDG_DATA_HOME = $null; XDG_CACHE_HOME = $null; XDG_CONFIG_HOME = $null; PSModulePath = $null }
        $arguments = $args
        Use-Environment $variables { Invoke-Pwsh -WorkingDirectory $HomeFolder -CommandWithArgs "`$ErrorActionPreference = 'Stop'; $Script" @arguments }
    }

    function Assert-Installed([string] $HomeFolder) {
        $base, $synopsis, $about, $codecs, $strays = Invoke-AsNewUser $HomeFolder {
            Invoke-MedianFilter $args[0] -Size 5 | Export-FilterImage result.png
            (Get-Module OrderFilters).ModuleBase
            (Get-Help Invoke-MedianFilter).Synopsis
            (Get-Help about_OrderFilters).Length
            "$(([Runtime.Loader.AssemblyLoadContext]::All | Where-Object Name -Like OrderFilters*).Assemblies.GetName().Name)"
            @([Runtime.Loader.AssemblyLoadContext]::Default.Assemblies.Location -match 'codecs').Count
        } (Get-Reference rgb.png)
        $base | Should -BeLike "$HomeFolder*"
        $synopsis | Should -BeLike '*median of its window*'
        [int] $about | Should -BeGreaterThan 1000
        "$codecs $strays" | Should -Be 'OrderFilters.Formats 0' -Because 'a library loads in the private context, and only when a file needs it'
        'ThirdPartyNotices.txt', 'bin/OrderFilters.Engine.xml', 'bin/OrderFilters.Commands.xml' | ForEach-Object { Join-Path $base $_ | Should -Exist }
        Assert-FilterImage (Join-Path $HomeFolder result.png) -Reference (Get-Reference median-rgb-5.png)
    }

    $loadTasks = { . (Join-Path $args[0] src Build Tasks.ps1) }
}

Describe 'The installed module' {
    It 'comes from a package in a local repository, with no code for one platform only' -Skip:(-not $IsLinux) {
        $user = New-TestFolder
        $install = {
            $package = New-Package -Folder (Join-Path $HOME repository)
            Register-PSResourceRepository -Name Local -Uri (Split-Path $package) -Trusted
            Install-PSResource OrderFilters -Repository Local -Quiet
        }
        Invoke-AsNewUser $user "$loadTasks; $install" $Root
        Assert-Installed $user
        foreach ($assembly in Get-ChildItem -LiteralPath $user -Recurse -Force -Filter *.dll) {
            $reader = [Reflection.PortableExecutable.PEReader]::new($assembly.OpenRead())
            $reader.PEHeaders.CorHeader.ManagedNativeHeaderDirectory.Size | Should -Be 0 -Because $assembly.Name
            $reader.Dispose()
        }
    }

    # Under an emulator, what the task installs is precompiled for the machine outside.
    It 'comes from the Install task, over an earlier copy' -Skip:(-not $IsLinux -or $env:ORDERFILTERS_UNDER_TEST) {
        $user = New-TestFolder
        $install = { (New-Item (Join-Path (Install-ForCurrentUser) bin Outdated.dll)).FullName; Install-ForCurrentUser }
        $outdated, $folder = Invoke-AsNewUser $user "$loadTasks; $install" $Root
        $outdated | Should -Not -Exist
        (Get-ChildItem -LiteralPath (Split-Path $folder)).FullName | Should -Be $folder
        Assert-Installed $user
    }

    It 'is replaced while a session has it loaded, which goes on working' {
        $script = {
            $ErrorActionPreference = 'Stop'
            $root, $folder, $source = $args
            . (Join-Path $root src Build Tasks.ps1)
            Copy-Module $folder -Portable
            Import-Module (Join-Path $folder OrderFilters.psd1)
            $before = Invoke-MinFilter $source
            $files = @{}
            Get-ChildItem -LiteralPath $folder -File -Recurse | ForEach-Object {
                $copy = $_.CopyTo((Join-Path (Split-Path $folder) $_.Name))
                $copy.LastWriteTimeUtc = [datetime]::UnixEpoch
                $files[[IO.Path]::GetRelativePath($folder, $_.FullName)] = $copy
            }
            Update-Folder $folder $files -Aside "$folder-replaced"
            "$((Get-ChildItem -LiteralPath $folder -File -Recurse).LastWriteTimeUtc.Year | Select-Object -Unique)"
            (Invoke-MinFilter $source | Compare-FilterImage -Reference $before).Equal
        }
        Invoke-Pwsh -CommandWithArgs "$script" $Root (Join-Path (New-TestFolder) OrderFilters) (Get-Reference rgb.png) | Should -Be True, 1970, True
    }

    It 'stays whole, and says what to close, if one of its files cannot be moved' -Skip:(-not $IsWindows) {
        . (Join-Path $Root src Build Folders.ps1)
        $folder = New-TestFolder
        $old = 'a', 'b', 'c' | ForEach-Object { New-Item -Path $folder -Name $_ -Value old }
        $held = $old[1].OpenRead()
        { Update-Folder $folder @{ a = Get-Item -LiteralPath $Manifest } -Aside "$folder-replaced" } | Should -Throw '*Close every PowerShell session*'
        $held.Dispose()
        Get-ChildItem -LiteralPath $folder | Get-Content | Should -Be old, old, old
    }

    It 'is not given code that was precompiled for another processor' {
        . (Join-Path $Root src Build Compile.ps1)
        $native = [object].Assembly.Location
        $bytes = [IO.File]::ReadAllBytes($native)
        $machineOffset = [BitConverter]::ToInt32($bytes, 0x3C) + 4
        $bytes[$machineOffset + 1] = $bytes[$machineOffset + 1] -bxor 0x2C
        $foreign = Join-Path (New-TestFolder) foreign.dll
        [IO.File]::WriteAllBytes($foreign, $bytes)
        { Assert-Loadable $native } | Should -Not -Throw
        { Assert-Loadable $foreign } | Should -Throw '*another system or processor*'
    }

    It 'has a notice for each library that it ships' {
        $notices = Get-Content -LiteralPath (Join-Path $Root src Build ThirdPartyNotices.txt) -Raw
        $libraries = Get-ChildItem -LiteralPath (Join-Path $Root bin) -Recurse -Filter *.dll | Where-Object Name -NotLike OrderFilters.*
        $libraries | Should -Not -BeNullOrEmpty
        $libraries.BaseName -replace '^(\w+\.\w+).*', '$1' | ForEach-Object { $notices | Should -Match $_ }
    }
}
