# Gets the system's programs and libraries that the tasks outside Test need.

# Packages maps each package to a file that it brings.
function Install-SystemPackages([hashtable] $Packages) {
    $missing = @($Packages.Keys | Where-Object { -not (Test-Path -LiteralPath $Packages[$_]) } | Sort-Object)
    if (-not $missing) {
        return
    }

    if (-not $IsLinux -or -not (Get-Command apt-get -ErrorAction Ignore)) {
        throw "This task needs Linux with these packages of Debian's: $missing"
    }

    Write-Host "Installing $missing"
    $apt = @([Environment]::IsPrivilegedProcess ? 'env' : 'sudo', 'env') + 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '--quiet', '--yes'
    Invoke-Program ($apt + 'update') | Write-Verbose
    Invoke-Program ($apt + 'install' + '--no-install-recommends' + $missing) | Write-Verbose
}

# Unpacks packages of another architecture into a folder. It keeps lists of its own, so the system's stay as they are.
function Expand-ForeignPackages([string] $Architecture, [string[]] $Patterns, [string] $Folder) {
    $work = "$Folder-apt"
    Clear-Folder $work
    $null = [IO.Directory]::CreateDirectory((Join-Path $work lists partial))
    $settings = "APT::Architecture=$Architecture", "APT::Architectures=$Architecture", "Dir::State::Lists=$work/lists", 'Dir::State::status=/dev/null',
        "Dir::Cache=$work", "APT::Sandbox::User=$([Environment]::UserName)"
    $apt = @('env', "--chdir=$work", 'apt-get', '--quiet') + ($settings | ForEach-Object { '--option', $_ })
    Invoke-Program ($apt + 'update') | Write-Verbose
    Invoke-Program ($apt + 'download' + ($Patterns | ForEach-Object { "?name($_)" })) | Write-Verbose
    Get-ChildItem -LiteralPath $work -Filter *.deb | ForEach-Object { Invoke-Program dpkg-deb, --extract, $_.FullName, $Folder }
    Remove-Item -LiteralPath $work -Recurse -Force
}
